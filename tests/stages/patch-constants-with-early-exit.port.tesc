// HLSL entry points: patch constants follow the control points.
// atomport: --stage hull

#version 450

struct Point { vec3 p; };
layout(location = 1) patch out vec3 mid;
layout(location = 0) in vec3 p[];
layout(location = 0) out vec3 outP[];

void levels() {
    for (int i = 0; i < 3; i++) gl_TessLevelOuter[i] = 2.0;
    gl_TessLevelInner[0] = 3.0;
    mid = outP[2];
}

Point hs(uint i) {
    if (i == 0u) return Point(p[1]);
    return Point(p[i]);
}

layout(vertices = 3) out;

void main() {
    uint i = uint(gl_InvocationID);
    Point result = hs(i);
    outP[gl_InvocationID] = result.p;
    barrier();
    if (gl_InvocationID == 0) {
        levels();
    }
}
