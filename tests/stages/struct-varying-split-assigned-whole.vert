// GLSL entry points: a struct varying is split and assigned whole.
#version 460
struct S {
    float a;
    vec2 b;
};
layout(location = 3) out S s;
layout(location = 0) out float f;

void main() {
    s = S(1.0, vec2(2));
}
