#version 450

// DXIL loads a matrix from a raw buffer by row, and stores one in the order of its type.
layout(std430, binding = 0) buffer ResultsBlock { uint results[]; };
layout(std430, binding = 1) buffer WordsBlock { uint words[]; };

void words_storeVec3(uint offset, vec3 value) {
    uint word = offset / 4u;
    words[word] = floatBitsToUint(value.x);
    words[word + 1u] = floatBitsToUint(value.y);
    words[word + 2u] = floatBitsToUint(value.z);
}

void words_storeMat3x2(uint offset, mat3x2 value) {
    mat2x3 columns = transpose(value);
    words_storeVec3(offset, columns[0]);
    words_storeVec3(offset + 12u, columns[1]);
}

void words_storeVec2(uint offset, vec2 value) {
    uint word = offset / 4u;
    words[word] = floatBitsToUint(value.x);
    words[word + 1u] = floatBitsToUint(value.y);
}

void words_storeMat2x3(uint offset, mat2x3 value) {
    mat3x2 columns = transpose(value);
    words_storeVec2(offset, columns[0]);
    words_storeVec2(offset + 8u, columns[1]);
    words_storeVec2(offset + 16u, columns[2]);
}

layout(local_size_x = 1) in;

void main() {
    mat2x3 rows = mat2x3(1, 2, 3, 4, 5, 6);
    mat2x3 columns = rows;
    words_storeMat3x2(0u, transpose(rows));
    words_storeMat2x3(24u, columns);
    results[0] = uint(uintBitsToFloat(words[1]));
    results[1] = uint(uintBitsToFloat(words[7]));
    results[2] = uint(mat2x3(uintBitsToFloat(uvec3(words[0], words[1], words[2])), uintBitsToFloat(uvec3(words[3], words[4], words[5])))[1][0]);
}
