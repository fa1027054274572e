// GLSL entry points: stages ported alone have the same fields in the same order.
#version 460
layout(location = 0) in V {
    flat int a;
    vec2 b;
} v;
layout(location = 0) out vec4 c;

void main() {
    c = v.b.xyxy;
}
