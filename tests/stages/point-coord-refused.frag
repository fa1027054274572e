// GLSL entry points: refuses what HLSL has no semantic for.
#version 460

void main() {
    gl_FragDepth = gl_PointCoord.x;
}
