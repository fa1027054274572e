package dev.atomport.internal.lower.glsl.expressions;

import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;

/** Sorts HLSL's matrices by what GLSL makes of them: a matrix, an array of vectors, or one vector. */
public final class MatrixShapes {
    private MatrixShapes() {}

    /** Whether it is a matrix of at least two by two. */
    static boolean isGrid(Type type) {
        return type instanceof Type.Matrix matrix && matrix.vectors() > 1 && matrix.size() > 1;
    }

    /** Whether it is a matrix that GLSL has. */
    public static boolean isNative(Type type) {
        return isGrid(type) && Types.kind(type).isFloating();
    }

    /** Whether it is a matrix of integers or bools that becomes an array. */
    static boolean isArrayed(Type type) {
        return isGrid(type) && !Types.kind(type).isFloating();
    }

    /** Whether it is a matrix of one row or column. */
    static boolean isThin(Type type) {
        return type instanceof Type.Matrix && !isGrid(type);
    }

    public static Type.Matrix transposed(Type.Matrix matrix) {
        return new Type.Matrix(matrix.kind(), matrix.size(), matrix.vectors());
    }
}
