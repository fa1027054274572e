package dev.atomport.internal.emulator.race;

import dev.atomport.internal.emulator.race.Clocks.Clock;
import org.jspecify.annotations.Nullable;

/** What one invocation knows of the order of accesses, beyond what its {@link GroupClocks} does. Arrays are indexed alike. */
public final class InvocationClocks {
    final GroupClocks group;
    /** Counted from 1 within the group. */
    final int number;

    final int[] lastAccess = new int[GroupClocks.MEMORIES];
    final @Nullable Clock[] known = new Clock[GroupClocks.MEMORIES];
    /** What its atomics have read, for a later fence to acquire. */
    final @Nullable Clock[] seen = new Clock[GroupClocks.VIEWS];
    /** What it knew at its last release fence, and the time of that fence or 0. */
    final @Nullable Clock[] released = new Clock[GroupClocks.VIEWS];

    final int[] releasedAt = new int[GroupClocks.VIEWS];
    /** The last place where one of its atomics read a release, or -1. */
    long seenFlag = -1;
    /** What that was when it last acquired something. */
    long flag = -1;
    /** Whether anything but {@link #lastAccess} may be set. Most invocations never synchronise. */
    boolean synchronises;

    public InvocationClocks(GroupClocks group, int index) {
        this.group = group;
        this.number = index + 1;
    }

    int key() {
        return group.key + number;
    }

    /** Forgets everything, for a new invocation. */
    public void reset() {
        for (int memory = 0; memory < GroupClocks.MEMORIES; memory++) {
            lastAccess[memory] = 0;
        }
        if (synchronises) {
            for (int view = 0; view < GroupClocks.VIEWS; view++) {
                known[view % GroupClocks.MEMORIES] = null;
                seen[view] = null;
                released[view] = null;
                releasedAt[view] = 0;
            }
            seenFlag = -1;
            flag = -1;
            synchronises = false;
        }
    }
}
