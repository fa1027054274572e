#version 450
// DXC crashes on a subscript of a matrix that is truncated twice, so the port truncates once. One truncation stays as it is.
layout(local_size_x = 1) in;
layout(std140, binding = 0) uniform Frames {
    mat3 padded;
    mat4 whole;
};
layout(std430, binding = 1) buffer Results { float results[]; };

void main() {
    results[0] = mat2(padded)[1][0];
    results[1] = mat2(mat3(whole))[0][1];
    results[2] = mat3(whole)[2][2];
}
