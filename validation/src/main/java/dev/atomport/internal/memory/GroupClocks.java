package dev.atomport.internal.memory;

import dev.atomport.internal.memory.Clocks.Clock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a whole group knows of the order of accesses. Arrays have an entry for each storage class. */
public final class GroupClocks {
    /** The key that stands for all its invocations at once. */
    int key;

    /** Stamps its accesses, and advances at each release. */
    int time;

    /** The time of its last barrier, whatever memory that ordered. */
    int waitedAt;

    /** Whether any of its invocations may know, have seen or offer more than the group does. */
    boolean synchronises;

    /** Up to when all its accesses are known to all its invocations. */
    final int[] settledUntil = new int[Scopes.MEMORIES];

    /** What barriers have made known to all its invocations. */
    final @Nullable Clock[] known = new Clock[Scopes.MEMORIES];

    /** What any of its invocations may acquire. */
    @Nullable
    Observations seen;

    /** What an atomic of any of its invocations offers to other groups. */
    final List<Release> releases = new ArrayList<>();

    void reset(int newKey) {
        key = newKey;
        time = 1;
        waitedAt = 0;
        synchronises = false;
        seen = null;
        Arrays.fill(settledUntil, 0);
        Arrays.fill(known, null);
        releases.clear();
    }

    Observations observations() {
        if (seen == null) {
            seen = new Observations();
        }
        return seen;
    }
}
