// GLSL entry points: stages ported alone have the same fields in the same order.
#version 460
layout(location = 1) out vec2 b;
layout(location = 0) flat out int a;

void main() {
    gl_Position = vec4(1);
}
