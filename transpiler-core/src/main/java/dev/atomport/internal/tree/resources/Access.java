package dev.atomport.internal.tree.resources;

/** What a shader may do to a resource. */
public enum Access {
    READ,
    READ_WRITE,
    /** HLSL's rasterizer-ordered views. */
    RASTERIZER_ORDERED
}
