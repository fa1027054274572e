package dev.atomport;

/** A departure from the default treatment of what Direct3D and Vulkan define differently. */
public enum Convention {
    /** Negate the clip-space y of the position written. */
    FLIP_Y,
    /** Convert clip-space z between Direct3D's 0 to w and OpenGL's -w to w. */
    CONVERT_DEPTH_RANGE,
    /** Read a fragment's position w as it comes, though one language gives the reciprocal of the other's. */
    RAW_POSITION_W,
    /** Account for the draw's base vertex and instance, which GLSL's indices include and HLSL's do not. */
    BASE_VERTEX_AND_INSTANCE
}
