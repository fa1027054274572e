// Built-ins that GLSL lacks: select evaluates both sides.

#version 450

layout(std430, binding = 0) buffer UBlock { uint u[]; };

layout(local_size_x = 8) in;

void main() {
    uvec3 id = gl_GlobalInvocationID;
    uint i = 0u;
    uint whenTrue = i++;
    u[0] = id.x > 0u ? whenTrue : 7u;
}
