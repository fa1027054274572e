// Built-ins that GLSL lacks: short built-ins are written out.

#version 450

layout(std430, binding = 0) buffer FBlock { float f[]; };

layout(local_size_x = 8) in;

void main() {
    f[0] = clamp(f[1], 0.0, 1.0) + 1.0 / f[2] + sign(f[3]);
}
