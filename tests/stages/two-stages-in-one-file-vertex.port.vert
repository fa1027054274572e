// HLSL entry points: two stages of one file get the same locations and none of each other's code.
// atomport: --stage vertex

#version 450

layout(location = 0) out mat2 frame;
layout(location = 2) flat out uint material; // which one
layout(location = 0) in vec4 p;

void main() {
    gl_Position = p;
    frame = mat2(vec2(1.0), vec2(1.0));
    material = 2u;
}
