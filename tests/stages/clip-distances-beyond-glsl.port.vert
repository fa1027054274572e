// HLSL entry points: warns of outputs that DXC takes and GLSL does not.
// atomport: --stage vertex

#version 450

void main() {}
