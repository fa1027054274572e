// A histogram of the luminance of RGBA8 pixels. Each group counts in shared memory, where atomics
// are cheap, and then adds its counts to the buffer.

#define BINS 16

cbuffer Params : register(b0) { uint pixelCount; };
StructuredBuffer<uint> pixels : register(t1); // GLSL block Pixels
RWStructuredBuffer<uint> bins : register(u2); // GLSL block Bins

groupshared uint groupBins[BINS];

// Rec. 601 weights in 256ths.
uint luminance(uint pixel) {
    return (77u * (pixel & 255u) + 150u * ((pixel >> 8) & 255u) + 29u * ((pixel >> 16) & 255u)) >> 8;
}

[numthreads(64, 1, 1)]
void main(uint lane : SV_GroupIndex, uint3 globalInvocationId : SV_DispatchThreadID) {
    if (lane < BINS) {
        groupBins[lane] = 0u;
    }
    GroupMemoryBarrierWithGroupSync();

    if (globalInvocationId.x < pixelCount) {
        uint bin = luminance(pixels[globalInvocationId.x]) * BINS / 256u;
        InterlockedAdd(groupBins[bin], 1u);
    }
    GroupMemoryBarrierWithGroupSync();

    if (lane < BINS && groupBins[lane] != 0u) {
        InterlockedAdd(bins[lane], groupBins[lane]);
    }
}
