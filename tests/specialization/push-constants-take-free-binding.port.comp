// Vulkan's constants: push constants take a free binding.
// atomport: --target opengl

#version 430

layout(std140, binding = 0) uniform C {
    float c;
};
layout(std140, binding = 1) uniform D { uint first; } draw;

layout(local_size_x = 8) in;

void main() {
    uint x = draw.first;
}
