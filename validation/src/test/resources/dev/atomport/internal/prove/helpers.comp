#version 450
#extension GL_EXT_shader_atomic_float : require
#extension GL_KHR_shader_subgroup_arithmetic : require
#extension GL_KHR_shader_subgroup_shuffle : require
layout(local_size_x = 8) in;
layout(binding = 0) buffer Sums { float sums[]; };
layout(binding = 1) buffer Words { uint words[]; };

void main() {
    uint i = gl_LocalInvocationIndex;
    float before = atomicAdd(sums[i & 1u], float(i));
    words[i] = bitfieldExtract(packUnorm4x8(vec4(before)), int(i), 5) + subgroupInclusiveAdd(i) + subgroupShuffleXor(i, 1u);
    do {
        if (++words[8] == 2u) continue;
        words[9] = words[8] > 4u ? atomicAdd(words[10], 1u) : 7u;
    } while (atomicAdd(words[11], 1u) < 3u);
}

// unproved: + amount => - amount
// unproved: previousBits != expectedBits => previousBits > expectedBits
// unproved: expectedBits = previousBits; => expectedBits = previousBits + 1u;
// unproved: >> (32 - bits) => >> (31 - bits)
// unproved: * 255.0 => * 256.0
// unproved: WavePrefixSum(value) + value => WavePrefixSum(value)
// unproved: ^ mask => | mask
// unproved: firstPass = true => firstPass = false
