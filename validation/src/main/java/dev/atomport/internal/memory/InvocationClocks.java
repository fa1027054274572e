package dev.atomport.internal.memory;

import dev.atomport.internal.memory.Clocks.Clock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one invocation knows of the order of accesses, beyond what its {@link GroupClocks} does. */
public final class InvocationClocks {
    private static final BitSet NOBODY = new BitSet();

    final GroupClocks group;

    /** Counted from 1 within the group. */
    final int number;

    final int[] lastAccess = new int[Scopes.MEMORIES];
    final @Nullable Clock[] known = new Clock[Scopes.MEMORIES];

    /** Its last release fence of each reach. */
    final List<Release> releases = new ArrayList<>();

    @Nullable
    Observations seen;

    /** The time of its last subgroup operation, and the indices in the group of the lanes that took part. */
    int exchangedAt;

    BitSet exchangedWith = NOBODY;

    /** The last place where one of its atomics read a release, or -1. */
    long seenFlag = -1;

    /** What that was when it last acquired something. */
    long flag = -1;

    /** Whether anything but {@link #lastAccess} may be set. Most invocations never synchronise. */
    private boolean synchronises;

    public InvocationClocks(GroupClocks group, int index) {
        this.group = group;
        this.number = index + 1;
    }

    int key() {
        return group.key + number;
    }

    /** What its accesses are stamped with for now. */
    public int time() {
        return group.time;
    }

    /** Takes note that it is about to differ from its group. */
    void synchronise() {
        synchronises = true;
        group.synchronises = true;
    }

    /** Whether it knows, has seen or offers anything of its own. */
    boolean differsFromGroup() {
        return seen != null || !releases.isEmpty() || known[0] != null || known[1] != null || known[2] != null;
    }

    Observations observations() {
        synchronise();
        if (seen == null) {
            seen = new Observations();
        }
        return seen;
    }

    /** Forgets everything, for a new invocation. */
    public void reset() {
        exchangedAt = 0;
        for (int memory = 0; memory < Scopes.MEMORIES; memory++) {
            lastAccess[memory] = 0;
        }
        if (synchronises) {
            Arrays.fill(known, null);
            releases.clear();
            seen = null;
            seenFlag = -1;
            flag = -1;
            synchronises = false;
        }
    }
}
