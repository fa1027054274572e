// GLSL entry points: only dual source blending states indices.
#version 460
#define AT 0
layout(location = AT, index = 0) out vec4 a;
layout(location = AT, index = 1) out vec4 b;

void main() {}
