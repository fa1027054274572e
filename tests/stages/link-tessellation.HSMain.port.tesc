#version 450

layout(location = 1) in float weight[];
layout(location = 0) in vec3 at[];
layout(location = 0) out float outWeight[];
layout(location = 1) out vec3 outAt[];
struct Patch { float edges[2]; vec3 bend; };
layout(location = 2) patch out vec3 bend;

void divide() {
    Patch patch_ = { { 1.0, 8.0 }, vec3(0, 1, 0) };
    gl_TessLevelOuter[0] = patch_.edges[0];
    gl_TessLevelOuter[1] = patch_.edges[1];
    bend = patch_.bend;
}

layout(vertices = 2) out;

void main() {
    uint index = uint(gl_InvocationID);
    outWeight[gl_InvocationID] = weight[index];
    outAt[gl_InvocationID] = at[index];
    if (gl_InvocationID == 0) {
        divide();
    }
}
