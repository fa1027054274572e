#version 450
#extension GL_GOOGLE_include_directive : require

// What one shader needs precise of a header is so for all, and the header needs no condition.
// atomport: --keep-includes precise-caller.other.hlsl
#include "precise-caller.glsl"
layout(std430, binding = 0) buffer CellsBlock { float cells[]; };

layout(local_size_x = 1) in;

void main() {
    float rest;
    split(cells[2], rest);
    precise float area = det(cells[0], cells[1]) + rest;
    cells[0] = area;
}
