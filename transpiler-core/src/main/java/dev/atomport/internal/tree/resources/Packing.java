package dev.atomport.internal.tree.resources;

/** The rules that place a buffer's members. */
public enum Packing {
    STD140,
    STD430,
    /** DXC's for Vulkan: as {@link #STD140}, but a vector within 16 bytes is aligned as its components. */
    RELAXED_STD140,
    /** The same of {@link #STD430}. */
    RELAXED_STD430,
    /** Each scalar at a multiple of its size: GLSL's {@code scalar}. */
    SCALAR,
    /** Direct3D's structured and raw buffers: as C does, which unlike {@link #SCALAR} pads the end of a struct. */
    D3D_STRUCTURED,
    /** Direct3D's constant buffers: nothing straddles a 16-byte register. */
    D3D_CONSTANT
}
