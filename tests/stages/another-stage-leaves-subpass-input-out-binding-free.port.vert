// Subpass inputs: another stage leaves a subpass input out, and its binding free.
// atomport: --stage vertex
// atomport: --stage vertex

#version 450

layout(binding = 1) uniform textureBuffer corners;

void main() {
    gl_Position = texelFetch(corners, 0);
}
