// GLSL entry points: refuses more targets and control points than HLSL has.
#version 460
layout(vertices = 32) out;

void main() {
    gl_out[gl_InvocationID].gl_Position = vec4(1);
}
