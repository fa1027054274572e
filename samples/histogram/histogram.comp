#version 450
// A histogram of the luminance of RGBA8 pixels. Each group counts in shared memory, where atomics
// are cheap, and then adds its counts to the buffer.

#define BINS 16

layout(local_size_x = 64) in;

layout(std140, binding = 0) uniform Params { uint pixelCount; };
layout(std430, binding = 1) readonly buffer Pixels { uint pixels[]; };
layout(std430, binding = 2) buffer Bins { uint bins[]; };

shared uint groupBins[BINS];

// Rec. 601 weights in 256ths.
uint luminance(uint pixel) {
    return (77u * (pixel & 255u) + 150u * ((pixel >> 8) & 255u) + 29u * ((pixel >> 16) & 255u)) >> 8;
}

void main() {
    uint lane = gl_LocalInvocationIndex;
    if (lane < BINS) {
        groupBins[lane] = 0u;
    }
    barrier();

    if (gl_GlobalInvocationID.x < pixelCount) {
        uint bin = luminance(pixels[gl_GlobalInvocationID.x]) * BINS / 256u;
        atomicAdd(groupBins[bin], 1u);
    }
    barrier();

    if (lane < BINS && groupBins[lane] != 0u) {
        atomicAdd(bins[lane], groupBins[lane]);
    }
}
