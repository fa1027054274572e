package dev.atomport.internal.emulator.race;

import dev.atomport.internal.tree.Ordering;
import java.util.List;

/** An {@link Ordering} as bits: one for each kind of memory within the group's reach, then for each within the device's. */
public record Fence(int acquires, int releases) {
    public static final Fence NONE = new Fence(0, 0);

    static final List<Ordering.Memory> MEMORIES =
            List.of(Ordering.Memory.SHARED, Ordering.Memory.BUFFER, Ordering.Memory.IMAGE);

    /** A subgroup's fence counts as its group's. */
    public static Fence of(Ordering ordering) {
        int memories = 0;
        for (int i = 0; i < MEMORIES.size(); i++) {
            memories |= ordering.memory().contains(MEMORIES.get(i)) ? 1 << i : 0;
        }
        int views =
                switch (ordering.scope()) {
                    case INVOCATION -> 0;
                    case SUBGROUP, WORKGROUP -> memories;
                    case DEVICE -> memories | (memories << GroupClocks.MEMORIES);
                };
        return new Fence(ordering.acquires() ? views : 0, ordering.releases() ? views : 0);
    }
}
