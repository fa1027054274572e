#version 450

layout(local_size_x = 64) in;

layout(std430, binding = 0) readonly buffer Values { uint values[]; };
layout(std430, binding = 1) buffer Counts { uint counts[]; };
shared uint tile[64];

// Its job is large enough for the emulator to fuse its steps.
void main() {
    uint lane = gl_LocalInvocationID.x;
    tile[lane] = values[gl_GlobalInvocationID.x];
    barrier();
    uint rest = tile[63u - lane] * 3u + 1u;
    while (rest != 0u) {
        if (atomicAdd(counts[rest & 15u], 1u) == 0u || rest < 16u) break;
        rest ^= rest >> 4 << 4;
    }
}
