// HLSL entry points: comments on attributes go with what they describe.

#version 450

layout(local_size_x = 8) in; // one wave

// Root signature: UAV(u0)

void main() {}
