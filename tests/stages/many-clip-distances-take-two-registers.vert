// GLSL entry points: many clip distances take two registers.
#version 460
out float gl_ClipDistance[5];

void main() {
    for (int i = 0; i < 5; i++) gl_ClipDistance[i] = 1.0;
}
