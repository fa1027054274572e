package dev.atomport.internal.emulator.race;

import dev.atomport.internal.emulator.race.Clocks.Clock;
import org.jspecify.annotations.Nullable;

/** What one invocation knows of the order of accesses, beyond what its {@link Team} does. Arrays are indexed alike. */
public final class Agent {
    final Team team;
    /** Counted from 1 within the team. */
    final int number;

    final int[] lastAccess = new int[Team.MEMORIES];
    final @Nullable Clock[] known = new Clock[Team.MEMORIES];
    /** What its atomics have read, for a later fence to acquire. */
    final @Nullable Clock[] seen = new Clock[Team.VIEWS];
    /** What it knew at its last release fence, and the time of that fence or 0. */
    final @Nullable Clock[] released = new Clock[Team.VIEWS];

    final int[] releasedAt = new int[Team.VIEWS];
    /** The last place where one of its atomics read a release, or -1. */
    long seenFlag = -1;
    /** What that was when it last acquired something. */
    long flag = -1;
    /** Whether anything but {@link #lastAccess} may be set. Most invocations never synchronise. */
    boolean synchronises;

    public Agent(Team team, int index) {
        this.team = team;
        this.number = index + 1;
    }

    int key() {
        return team.key + number;
    }

    /** Forgets everything, for a new invocation. */
    public void reset() {
        for (int memory = 0; memory < Team.MEMORIES; memory++) {
            lastAccess[memory] = 0;
        }
        if (synchronises) {
            for (int view = 0; view < Team.VIEWS; view++) {
                known[view % Team.MEMORIES] = null;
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
