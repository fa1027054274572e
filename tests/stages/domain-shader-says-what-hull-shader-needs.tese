// GLSL entry points: a domain shader says what its hull shader needs.
#version 460
layout(quads, fractional_even_spacing, cw) in;

void main() {
    for (int i = 0; i < 16; i++) gl_Position += gl_in[i].gl_Position * gl_TessCoord.xyzz;
}
