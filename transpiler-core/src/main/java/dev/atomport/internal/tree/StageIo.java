package dev.atomport.internal.tree;

import org.jspecify.annotations.Nullable;

/**
 * How a value enters or leaves a stage. Each number is -1 where it is not stated.
 *
 * @param semantic HLSL's, as written, with its index
 * @param index of a dual-source blend output
 * @param primitive the qualifier of an HLSL geometry shader's input, such as {@code triangle}
 * @param builtin the argument of {@code [[vk::builtin]]}, such as {@code PointSize}
 */
public record StageIo(
        @Nullable String semantic,
        int location,
        int component,
        int index,
        int stream,
        @Nullable String primitive,
        @Nullable String builtin) {
    public StageIo(
            @Nullable String semantic, int location, int component, int index, int stream, @Nullable String primitive) {
        this(semantic, location, component, index, stream, primitive, null);
    }

    public static StageIo ofSemantic(String semantic) {
        return new StageIo(semantic, -1, -1, -1, -1, null);
    }

    public static StageIo ofLocation(int location) {
        return new StageIo(null, location, -1, -1, -1, null);
    }

    /** How many locations a value of this type takes (GLSL 4.60, 4.4.1). */
    public static int locations(Type type) {
        if (type instanceof Type.Array array) {
            return Math.max(1, array.length()) * locations(array.element());
        } else if (type instanceof Type.Matrix matrix) {
            return matrix.vectors() * locations(Types.vector(matrix.kind(), matrix.size()));
        } else if (type instanceof StructType struct) {
            int total = 0;
            for (Field field : struct.fields()) {
                total += locations(field.type());
            }
            return total;
        }
        return type instanceof Type.Vector vector && vector.kind().bits() == 64 && vector.components() > 2 ? 2 : 1;
    }
}
