#version 450

layout(location = 0) out vec4 outPosition;

// In code for Direct3D 10 and later, POSITION stays an ordinary output, with a warning that nothing reaches the rasterizer.
void main() {
    uint index = uint(gl_VertexIndex);
    outPosition = vec4(index, 0, 0, 1);
}
