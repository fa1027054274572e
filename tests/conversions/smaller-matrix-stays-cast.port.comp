// Flat casts: a smaller matrix stays a cast.

#version 450

layout(std140, row_major, binding = 0) uniform C {
    mat4 m;
};

layout(local_size_x = 8) in;

void main() {
    mat3 r = mat3(m);
}
