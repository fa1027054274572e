// GLSL entry points: refuses what HLSL has no semantic for.
#version 460
layout(location = 0, component = 1) out float x[2];

void main() {}
