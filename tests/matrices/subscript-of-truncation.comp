#version 450
// DXIL misreads a subscript of a truncated row_major matrix, so the port takes the vector first. A whole truncation stays.
layout(local_size_x = 1) in;
layout(std140, binding = 0) uniform Frame { mat4 view; };
layout(std430, binding = 1) buffer Results { vec4 results[]; };

void main() {
    results[0].xyz = mat3(view)[1];
    results[1].x = mat2(view)[1][0];
    results[1].y = mat2(mat3(view))[0].y;
    results[2] = mat2x4(view)[1];
    results[3].xy = vec2(mat3(view));
    results[4].xyz = mat3(view) * vec3(1.0, 0.0, 0.0);
}
