#version 450

// The address of a vector, matrix or struct in a raw buffer is written once. A fixed one needs no function.
struct Joint { uvec2 ids[2]; mat2x3 turn; uvec2 links[2]; };
layout(std430, binding = 0) buffer PoolBlock { uint pool[]; };

vec2 loadVec2(uint offset) {
    uint word = offset / 4u;
    return uintBitsToFloat(uvec2(pool[word], pool[word + 1u]));
}

mat2x3 loadMat2x3(uint offset) {
    return transpose(mat3x2(loadVec2(offset), loadVec2(offset + 8u), loadVec2(offset + 16u)));
}

uvec2 loadUvec2(uint offset) {
    uint word = offset / 4u;
    return uvec2(pool[word], pool[word + 1u]);
}

Joint loadJoint(uint offset) {
    uint word = offset / 4u;
    Joint value;
    value.ids = uvec2[2](uvec2(pool[word], pool[word + 1u]), uvec2(pool[word + 2u], pool[word + 3u]));
    value.turn = loadMat2x3(offset + 16u);
    for (uint i = 0u; i < 2u; i++) {
        value.links[i] = loadUvec2(offset + 40u + i * 8u);
    }
    return value;
}

void storeUvec3(uint offset, uvec3 value) {
    uint word = offset / 4u;
    pool[word] = value.x;
    pool[word + 1u] = value.y;
    pool[word + 2u] = value.z;
}

void storeVec2(uint offset, vec2 value) {
    uint word = offset / 4u;
    pool[word] = floatBitsToUint(value.x);
    pool[word + 1u] = floatBitsToUint(value.y);
}

void storeMat2x3(uint offset, mat2x3 value) {
    mat3x2 columns = transpose(value);
    storeVec2(offset, columns[0]);
    storeVec2(offset + 8u, columns[1]);
    storeVec2(offset + 16u, columns[2]);
}

layout(local_size_x = 1) in;

void main() {
    uint id = gl_LocalInvocationIndex;
    Joint joint = loadJoint(id * 56u);
    storeUvec3(id * 12u + 56u, uvec3(joint.ids[0][1], floatBitsToUint(joint.turn[0][1]), joint.links[1].x));
    joint.turn[1] = uintBitsToFloat(uvec3(pool[1], pool[2], pool[3]));
    storeMat2x3(68u, joint.turn);
}
