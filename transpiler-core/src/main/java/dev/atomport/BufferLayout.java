package dev.atomport;

/** Where the host of an HLSL source puts the members of its buffers. The port keeps each at that offset. */
public enum BufferLayout {
    /** Direct3D's, which DXC's {@code -fvk-use-dx-layout} keeps. */
    DIRECT3D,
    /** That of DXC's {@code -spirv}: as {@link #OPENGL}, but a vector is aligned as its components if it fits in 16 bytes. */
    VULKAN,
    /** That of {@code -fvk-use-gl-layout}: std140 for constant buffers, and std430 for all others. */
    OPENGL,
    /** That of {@code -fvk-use-scalar-layout}: as in C. */
    SCALAR
}
