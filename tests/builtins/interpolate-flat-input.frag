// DXIL refuses to interpolate a flat input, which has one value anyway.
#version 450
layout(location = 0) flat in vec2 cell;
layout(location = 1) in float shade;
layout(location = 0) out vec2 colour;

void main() {
    colour = interpolateAtSample(cell, 1) * interpolateAtCentroid(shade);
}
