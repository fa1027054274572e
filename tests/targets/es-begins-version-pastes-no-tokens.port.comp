#version 310 es
precision highp float;
precision highp int;

// Versions and extensions: ES begins with its version and pastes no tokens.
// atomport: --target es

// Licence.
layout(std430, binding = 0) buffer UBlock { uint u[]; };

layout(local_size_x = 8) in;

void main() {
    atomicMax(u[0], 1u);
}
