package dev.atomport.internal.memory;

import dev.atomport.internal.tree.Ordering;

/**
 * The memory semantics of a barrier or an atomic.
 *
 * @param scope one of {@link Scopes}
 * @param memories a bit for each storage class
 */
public record Fence(
        int scope, int memories, boolean acquires, boolean releases, boolean makesAvailable, boolean makesVisible) {
    public static final Fence NONE = new Fence(Scopes.INVOCATION, 0, false, false, false, false);

    public static Fence of(Ordering ordering) {
        int memories = 0;
        for (int memory = 0; memory < Scopes.MEMORIES; memory++) {
            memories |= ordering.memory().contains(Scopes.STORAGE.get(memory)) ? 1 << memory : 0;
        }
        if (memories == 0 || ordering.isRelaxed() || ordering.scope() == Ordering.Scope.INVOCATION) {
            return NONE;
        }
        return new Fence(
                Scopes.of(ordering.scope()),
                memories,
                ordering.acquires(),
                ordering.releases(),
                ordering.releases() && ordering.makesAvailable(),
                ordering.acquires() && ordering.makesVisible());
    }

    boolean covers(int memory) {
        return (memories >> memory & 1) != 0;
    }

    boolean isNone() {
        return memories == 0;
    }

    /** Whether all invocations of a group know the same of its memories after a barrier with it. */
    boolean settlesGroup() {
        return isNone() || (acquires && releases && scope >= Scopes.WORKGROUP && !makesAvailable && !makesVisible);
    }

    /** Whether it reaches as far as another, for all of that one's memories. */
    boolean includes(Fence other) {
        return scope >= other.scope && (other.memories & ~memories) == 0;
    }

    Fence reaching(int otherScope, int otherMemories) {
        return new Fence(otherScope, otherMemories, acquires, releases, makesAvailable, makesVisible);
    }

    /** Tells fences of one reach from those of another. */
    int reach() {
        return scope << Scopes.MEMORIES | memories;
    }
}
