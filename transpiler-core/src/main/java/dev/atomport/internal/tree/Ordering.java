package dev.atomport.internal.tree;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Which accesses an atomic or barrier orders, and for whom.
 *
 * @param memory the kinds of memory that are acquired or released
 * @param makesAvailable and {@code makesVisible}: whether the source says so, as only the Vulkan memory model needs
 * @param isVolatile whether an atomic says {@code gl_SemanticsVolatile}
 * @param onFailure that of a compare-exchange that finds another value, if it states one. It is never the stronger
 */
public record Ordering(
        Scope scope,
        boolean acquires,
        boolean releases,
        Set<Memory> memory,
        boolean makesAvailable,
        boolean makesVisible,
        boolean isVolatile,
        @Nullable Ordering onFailure) {
    /** That of every atomic that states none, and of a barrier that only waits. */
    public static final Ordering RELAXED = new Ordering(Scope.DEVICE, false, false, Set.of());

    public Ordering {
        memory = memory.isEmpty() ? Set.of() : Collections.unmodifiableSet(EnumSet.copyOf(memory));
    }

    public Ordering(Scope scope, boolean acquires, boolean releases, Set<Memory> memory) {
        this(scope, acquires, releases, memory, false, false, false, null);
    }

    /** The same without what only the checker and the prover heed. */
    public Ordering asPorted() {
        return new Ordering(scope, acquires, releases, memory, makesAvailable, makesVisible, false, null);
    }

    /** A set of invocations, from narrow to wide. A queue family counts as the device. */
    public enum Scope {
        INVOCATION,
        SUBGROUP,
        WORKGROUP,
        DEVICE
    }

    /** A kind of memory. Atomic counters are buffers. */
    public enum Memory {
        SHARED,
        BUFFER,
        IMAGE,
        /** A hull shader's outputs. */
        OUTPUT
    }

    /** A fence that both acquires and releases. */
    public static Ordering fence(Scope scope, Memory... memory) {
        return new Ordering(scope, true, true, Set.of(memory));
    }

    public boolean isRelaxed() {
        return (!acquires && !releases) || memory.isEmpty();
    }
}
