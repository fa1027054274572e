package dev.atomport.internal.emulator.race;

import dev.atomport.internal.emulator.race.Clocks.Clock;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a whole group knows of the order of accesses. Arrays have an entry for each kind of memory; those of
 * {@link #VIEWS} entries have them once for the group's reach and once more for the device's.
 */
public final class GroupClocks {
    static final int SHARED = 0;
    static final int MEMORIES = 3;
    static final int VIEWS = 2 * MEMORIES;

    /** The key that stands for all its invocations at once. Theirs follow it. */
    int key;
    /** Stamps its accesses, and advances at each release. */
    int time;
    /** The time of its last barrier, whatever memory that ordered. */
    int waitedAt;
    /** A bit for each view in which any of its invocations has released. */
    int releasedViews;
    /** Whether an atomic write may have something to leave at its place. */
    boolean offers;

    /** Whether any of its atomics has read a release. */
    boolean hasSeen;
    /** The time of the last access by any of its invocations. */
    final int[] lastAccess = new int[MEMORIES];

    /** Up to when all its accesses are known to the group, or released to the device. */
    final int[] settledUntil = new int[VIEWS];
    /** What barriers have pooled: known to the group, or released to the device. */
    final @Nullable Clock[] pooled = new Clock[VIEWS];
    /** What its atomics had read from other groups by its last barrier, for a later fence to acquire. */
    final @Nullable Clock[] seen = new Clock[MEMORIES];
    /** What was released within the group, by the place of the atomic that carried it. */
    final Map<Long, @Nullable Clock[]> releases = new HashMap<>();

    void reset(int newKey) {
        key = newKey;
        time = 1;
        waitedAt = 0;
        releasedViews = 0;
        offers = false;
        hasSeen = false;
        Arrays.fill(lastAccess, 0);
        Arrays.fill(settledUntil, 0);
        Arrays.fill(pooled, null);
        Arrays.fill(seen, null);
        releases.clear();
    }
}
