// Implicit conversions: what GLSL does not convert is written.

#version 450

layout(local_size_x = 8) in;

void main() {
    uvec3 id = gl_GlobalInvocationID;
    float x = 1.0;
    int i = int(x);
    uint bits = id.x & uint(i);
}
