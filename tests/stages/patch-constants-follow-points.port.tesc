// HLSL entry points: patch constants follow the control points.
// atomport: --stage hull

#version 450

layout(location = 0) in vec3 p[];
layout(location = 0) out vec3 outP[];
layout(location = 1) patch out vec3 mid;

void levels() {
    for (int i = 0; i < 3; i++) gl_TessLevelOuter[i] = 2.0;
    gl_TessLevelInner[0] = 3.0;
    mid = outP[2];
}

layout(vertices = 3) out;

void main() {
    uint i = uint(gl_InvocationID);
    outP[gl_InvocationID] = p[i];
    barrier();
    if (gl_InvocationID == 0) {
        levels();
    }
}
