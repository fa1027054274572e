// Buffers: a buffer that only counts is one word.

#version 450

layout(std430, binding = 0) buffer HitsBlock { uint hits; };
layout(std430, binding = 1) buffer BinsBlock { uint bins[]; };

layout(local_size_x = 8) in;

void main() {
    atomicAdd(hits, 1u);
    atomicAdd(bins[0], 1u);
    bins[1] = 0u;
}
