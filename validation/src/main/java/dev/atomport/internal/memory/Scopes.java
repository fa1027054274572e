package dev.atomport.internal.memory;

import dev.atomport.internal.tree.Ordering;
import java.util.List;

/** Scopes and storage classes as small numbers, by which clocks are indexed. */
public final class Scopes {
    public static final int INVOCATION = 0;
    public static final int SUBGROUP = 1;
    public static final int WORKGROUP = 2;
    public static final int DEVICE = 3;

    static final List<Ordering.Memory> STORAGE =
            List.of(Ordering.Memory.SHARED, Ordering.Memory.BUFFER, Ordering.Memory.IMAGE);

    static final int SHARED = 0;
    static final int MEMORIES = 3;
    static final int EVERY_MEMORY = (1 << MEMORIES) - 1;

    private Scopes() {}

    public static int of(Ordering.Scope scope) {
        return switch (scope) {
            case INVOCATION -> INVOCATION;
            case SUBGROUP -> SUBGROUP;
            case WORKGROUP -> WORKGROUP;
            case DEVICE -> DEVICE;
        };
    }
}
