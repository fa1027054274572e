// Vulkan's constants: a specialization constant keeps its default.
// atomport: --target opengl

#version 430

const int mode = 3;

layout(local_size_x = 8) in;

void main() {}
