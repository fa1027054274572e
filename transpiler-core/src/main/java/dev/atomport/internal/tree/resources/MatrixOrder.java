package dev.atomport.internal.tree.resources;

import dev.atomport.internal.tree.Type;

/** How a matrix lies in a buffer. The languages' own words for this contradict each other; see {@link Type.Matrix}. */
public enum MatrixOrder {
    /** Each {@code m[i]} is contiguous: HLSL's {@code row_major}, and GLSL's default, {@code column_major}. */
    BY_VECTOR,
    /** Each {@code m[i]} is strided: HLSL's default, {@code column_major}, and GLSL's {@code row_major}. */
    ACROSS_VECTORS
}
