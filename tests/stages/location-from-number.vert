// GLSL entry points: a macro that names a location is kept.
#version 460
#define BASE 0
layout(location = 0) out V {
    mat2 m;
    float a;
    float b;
} v;

void main() {
    v.a = 1.0;
}
