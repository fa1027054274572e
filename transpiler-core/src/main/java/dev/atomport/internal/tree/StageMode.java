package dev.atomport.internal.tree;

import dev.atomport.internal.source.Origin;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A setting of the entry point, such as {@code local_size_x = 8} or {@code early_fragment_tests}.
 *
 * @param name GLSL's layout qualifier for it
 * @param output whether GLSL puts it on {@code out} rather than {@code in}
 * @param value a constant; for a group size, possibly a specialization constant
 */
public record StageMode(
        String name, boolean output, @Nullable Expr value, Origin origin) {
    public static final List<String> GROUP_SIZE = List.of("local_size_x", "local_size_y", "local_size_z");
    /** HLSL's {@code [WaveOpsIncludeHelperLanes]}, which GLSL has no word for. */
    public static final String HELPERS_IN_WAVES = "helpers_in_waves";

    /** Direct3D's limit on a group. */
    public static final int MOST_THREADS = 1024;

    public static final int MOST_THREADS_IN_Z = 64;
}
