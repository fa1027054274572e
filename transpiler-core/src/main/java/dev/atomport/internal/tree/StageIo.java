package dev.atomport.internal.tree;

import org.jspecify.annotations.Nullable;

/**
 * How a value enters or leaves a stage. Each number is -1 where it is not stated.
 *
 * @param semantic HLSL's, as written, with its index
 * @param index of a dual-source blend output
 * @param primitive the qualifier of an HLSL geometry shader's input, such as {@code triangle}
 */
public record StageIo(
        @Nullable String semantic,
        int location,
        int component,
        int index,
        int stream,
        @Nullable String primitive) {
    public static StageIo ofSemantic(String semantic) {
        return new StageIo(semantic, -1, -1, -1, -1, null);
    }

    public static StageIo ofLocation(int location) {
        return new StageIo(null, location, -1, -1, -1, null);
    }
}
