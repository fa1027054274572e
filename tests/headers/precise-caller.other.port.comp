#version 450
#extension GL_GOOGLE_include_directive : require

#include "precise-caller.glsl"
layout(std430, binding = 0) buffer CellsBlock { float cells[]; };

layout(local_size_x = 1) in;

void main() {
    cells[0] = det(cells[0], cells[1]) + scaled(cells[2]);
}
