#version 320 es
precision highp float;
precision highp int;

// Mesa's OpenGL ES refuses an array in each control point, though glslang takes it.
// atomport: --target es
layout(location = 0) in float weights[][2];
layout(location = 0) out float outWeights[][2];
struct Levels { float edges[2]; };

void levels() {
    Levels result = Levels(float[2](1.0, 4.0));
    gl_TessLevelOuter[0] = result.edges[0];
    gl_TessLevelOuter[1] = result.edges[1];
}

layout(vertices = 2) out;

void main() {
    uint i = uint(gl_InvocationID);
    outWeights[gl_InvocationID] = weights[i];
    if (gl_InvocationID == 0) {
        levels();
    }
}
