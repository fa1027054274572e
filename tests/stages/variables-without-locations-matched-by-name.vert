// GLSL entry points: variables without locations are matched by name.
#version 330
out vec2 uv0;
out float fog;

void main() {
    uv0 = vec2(1);
    fog = 1.0;
}
