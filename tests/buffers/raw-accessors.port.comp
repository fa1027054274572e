#version 450

// The address of a vector, matrix or struct in a raw buffer is written once. A fixed one needs no function.
struct Joint { uvec2 ids[2]; mat2x3 turn; uvec2 links[2]; };
layout(std430, binding = 0) buffer PoolBlock { uint pool[]; };

vec2 pool_loadVec2(uint offset) {
    uint word = offset / 4u;
    return uintBitsToFloat(uvec2(pool[word], pool[word + 1u]));
}

mat2x3 pool_loadMat2x3(uint offset) {
    return transpose(mat3x2(pool_loadVec2(offset), pool_loadVec2(offset + 8u), pool_loadVec2(offset + 16u)));
}

uvec2 pool_loadUvec2(uint offset) {
    uint word = offset / 4u;
    return uvec2(pool[word], pool[word + 1u]);
}

Joint pool_loadJoint(uint offset) {
    uint word = offset / 4u;
    Joint value;
    value.ids = uvec2[2](uvec2(pool[word], pool[word + 1u]), uvec2(pool[word + 2u], pool[word + 3u]));
    value.turn = pool_loadMat2x3(offset + 16u);
    for (uint i = 0u; i < 2u; i++) {
        value.links[i] = pool_loadUvec2(offset + 40u + i * 8u);
    }
    return value;
}

void pool_storeUvec3(uint offset, uvec3 value) {
    uint word = offset / 4u;
    pool[word] = value.x;
    pool[word + 1u] = value.y;
    pool[word + 2u] = value.z;
}

void pool_storeVec2(uint offset, vec2 value) {
    uint word = offset / 4u;
    pool[word] = floatBitsToUint(value.x);
    pool[word + 1u] = floatBitsToUint(value.y);
}

void pool_storeMat2x3(uint offset, mat2x3 value) {
    mat3x2 columns = transpose(value);
    pool_storeVec2(offset, columns[0]);
    pool_storeVec2(offset + 8u, columns[1]);
    pool_storeVec2(offset + 16u, columns[2]);
}

layout(local_size_x = 1) in;

void main() {
    uint id = gl_LocalInvocationIndex;
    Joint joint = pool_loadJoint(id * 56u);
    pool_storeUvec3(id * 12u + 56u, uvec3(joint.ids[0][1], floatBitsToUint(joint.turn[0][1]), joint.links[1].x));
    joint.turn[1] = uintBitsToFloat(uvec3(pool[1], pool[2], pool[3]));
    pool_storeMat2x3(68u, joint.turn);
}
