// Built-ins that GLSL lacks: a product swaps its operands.

#version 450

layout(std140, row_major, binding = 0) uniform C {
    mat4 m;
    vec4 v;
};

layout(local_size_x = 8) in;

void main() {
    vec4 r = v * m;
}
