#version 310 es
precision highp float;
precision highp int;

// Implicit conversions: ES converts nothing and has no lists.
// atomport: --target es

layout(local_size_x = 8) in;

void main() {
    uvec3 id = gl_GlobalInvocationID;
    float x = float(id.x);
    int a[2] = int[2](1, 2);
}
