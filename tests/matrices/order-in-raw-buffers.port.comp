#version 450

// DXIL loads a matrix from a raw buffer by row, and stores one in the order of its type.
layout(std430, binding = 0) buffer ResultsBlock { uint results[]; };
layout(std430, binding = 1) buffer WordsBlock { uint words[]; };

layout(local_size_x = 1) in;

void main() {
    mat2x3 rows = mat2x3(1, 2, 3, 4, 5, 6);
    mat2x3 columns = rows;
    mat3x2 value = transpose(rows);
    words[0] = floatBitsToUint(value[0].x);
    words[3] = floatBitsToUint(value[0].y);
    words[1] = floatBitsToUint(value[1].x);
    words[4] = floatBitsToUint(value[1].y);
    words[2] = floatBitsToUint(value[2].x);
    words[5] = floatBitsToUint(value[2].y);
    words[6] = floatBitsToUint(columns[0].x);
    words[8] = floatBitsToUint(columns[0].y);
    words[10] = floatBitsToUint(columns[0].z);
    words[7] = floatBitsToUint(columns[1].x);
    words[9] = floatBitsToUint(columns[1].y);
    words[11] = floatBitsToUint(columns[1].z);
    results[0] = uint(uintBitsToFloat(words[1]));
    results[1] = uint(uintBitsToFloat(words[7]));
    results[2] = uint(mat2x3(uintBitsToFloat(uvec3(words[0], words[1], words[2])), uintBitsToFloat(uvec3(words[3], words[4], words[5])))[1][0]);
}
