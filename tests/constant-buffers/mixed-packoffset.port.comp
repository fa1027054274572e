#version 450

// Members without a packoffset follow all that have one, as in DXIL.
layout(std430, binding = 0) buffer ResultsBlock { uint results[]; };

layout(std140, binding = 1) uniform Mixed {
    uint flags;
    layout(offset = 8) uint level;
    uvec2 extent;
    uint layer;
};

// Here the back ends agree.
layout(std140, binding = 2) uniform Trailing {
    layout(offset = 4) uint first;
    uint second;
};

layout(local_size_x = 1) in;

void main() {
    results[0] = extent.x;
    results[1] = layer;
    results[2] = level;
    results[3] = second;
}
