// Operations on matrices: integers are multiplied by rows.

#version 450

layout(local_size_x = 8) in;

void main() {
    ivec2 m[2] = ivec2[2](ivec2(1, 2), ivec2(3, 4));
    ivec2 v = ivec2(1);
    v = v.x * m[0] + v.y * m[1];
}
