#version 450

// Overloads that GLSL cannot tell apart are named after their types, and not numbered.
layout(std430, binding = 0) buffer ValuesBlock { float values[]; };

float luma(vec3 c) { return dot(c, vec3(0.25, 0.5, 0.25)); }
float luma_min16float3(vec3 c) { return c.g; }

layout(local_size_x = 1) in;

void main() {
    values[0] = luma(vec3(values[1])) + luma_min16float3(vec3(values[2]));
}
