package dev.atomport.internal.memory;

import dev.atomport.internal.memory.Clocks.Clock;
import org.jspecify.annotations.Nullable;

/**
 * The releases that atomic reads and barriers have met, for a later fence to acquire. They are kept apart by what carried
 * them, by the scope that the fence needs, and by the storage class that they order.
 */
final class Observations {
    /** A carrier beside the storage classes of atomics. */
    static final int BARRIER = Scopes.MEMORIES;

    static final int CARRIERS = BARRIER + 1;

    private final @Nullable Clock[] seen = new Clock[CARRIERS * Scopes.DEVICE * Scopes.MEMORIES];

    private static int index(int carrier, int scope, int memory) {
        return (carrier * Scopes.DEVICE + scope - 1) * Scopes.MEMORIES + memory;
    }

    void add(Clocks clocks, int carrier, int scope, int memory, @Nullable Clock clock) {
        int index = index(carrier, scope, memory);
        seen[index] = clocks.join(seen[index], clock);
    }

    void addAll(Clocks clocks, Observations other) {
        for (int i = 0; i < seen.length; i++) {
            seen[i] = clocks.join(seen[i], other.seen[i]);
        }
    }

    /**
     * Joins what a fence acquires to what is known.
     *
     * @param carriers a bit for each storage class whose atomics the fence orders
     * @return whether there was anything
     */
    boolean acquire(Clocks clocks, Fence fence, int carriers, @Nullable Clock[] known) {
        boolean any = false;
        for (int left = carriers | 1 << BARRIER; left != 0; left &= left - 1) {
            for (int scope = Scopes.SUBGROUP; scope <= fence.scope(); scope++) {
                for (int memory = 0; memory < Scopes.MEMORIES; memory++) {
                    Clock clock = seen[index(Integer.numberOfTrailingZeros(left), scope, memory)];
                    if (clock != null && fence.covers(memory)) {
                        known[memory] = clocks.join(known[memory], clock);
                        any = true;
                    }
                }
            }
        }
        return any;
    }
}
