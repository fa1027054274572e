#version 450

// XORs all words of a buffer into one. XOR commutes, so the order of the atomics does not matter.
#define LANES 64

layout(std140, binding = 0) uniform Params {
    uint wordCount;
};
layout(std430, binding = 1) readonly buffer WordsBlock { uint words[]; };
layout(std430, binding = 2) buffer ChecksumBlock { uint checksum[]; };

shared uint groupSum;

layout(local_size_x = LANES) in;

void main() {
    uvec3 id = gl_GlobalInvocationID;
    uint lane = gl_LocalInvocationIndex;
    if (lane == 0u) {
        groupSum = 0u;
    }
    barrier();

    if (id.x < wordCount) {
        atomicXor(groupSum, words[id.x]);
    }
    barrier();

    // One atomic on the buffer for the whole group.
    if (lane == 0u) {
        atomicXor(checksum[0], groupSum);
    }
}
