// GLSL's spellings: scalars stay scalars only if all can.

#version 450

layout(std140, binding = 0) uniform C {
    vec3 v;
};

layout(local_size_x = 8) in;

void main() {
    vec3 a = clamp(v, 0.0, 1.0);
    vec3 b = clamp(v, vec3(0.0), v);
}
