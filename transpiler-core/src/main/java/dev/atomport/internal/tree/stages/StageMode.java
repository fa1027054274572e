package dev.atomport.internal.tree.stages;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.builtins.ExecutionMode;
import dev.atomport.internal.tree.builtins.SystemValue;
import org.jspecify.annotations.Nullable;

/**
 * A setting of the entry point, such as {@code local_size_x = 8} or {@code early_fragment_tests}.
 *
 * @param output whether GLSL puts it on {@code out} rather than {@code in}
 * @param value a constant; for a group size, possibly a specialization constant
 * @param invariant the output that an {@link ExecutionMode#INVARIANT} is about
 */
public record StageMode(
        ExecutionMode kind,
        boolean output,
        @Nullable Expr value,
        @Nullable SystemValue invariant,
        Origin origin) {
    /** Direct3D's limit on a group. */
    public static final int MOST_THREADS = 1024;

    public static final int MOST_THREADS_IN_Z = 64;

    public StageMode(ExecutionMode kind, boolean output, @Nullable Expr value, Origin origin) {
        this(kind, output, value, null, origin);
    }

    public static StageMode invariant(SystemValue output, Origin origin) {
        return new StageMode(ExecutionMode.INVARIANT, true, null, output, origin);
    }

    public StageMode withValue(@Nullable Expr changed) {
        return new StageMode(kind, output, changed, invariant, origin);
    }
}
