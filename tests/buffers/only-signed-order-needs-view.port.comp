// Buffers: only signed order needs a view.

#version 450

layout(std430, binding = 0) buffer RawBlock { uint raw[]; };
layout(std430, binding = 0) buffer RawAsIntBlock { int rawAsInt[]; };

layout(local_size_x = 8) in;

void main() {
    int v = -1;
    atomicMin(rawAsInt[1], v);
    atomicAdd(raw[2], uint(v));
}
