// Constant ids: the highest id is untouched and the next is refused.

#version 450

layout(binding = 0) writeonly uniform iimageBuffer u;

layout(constant_id = 2046) const int A = 1;

layout(local_size_x = 8) in;

void main() {
    imageStore(u, 0, ivec4(A));
}
