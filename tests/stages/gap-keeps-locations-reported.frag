// GLSL entry points: a gap keeps its locations and is reported.
#version 460
layout(location = 2) in float x;

void main() {
    gl_FragDepth = x;
}
