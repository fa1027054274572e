// Constant ids: OpenGL has no ids to share.
// atomport: --target opengl

#version 430

layout(binding = 0) writeonly uniform iimageBuffer u;

const int A = 1;
const int B = 2;

layout(local_size_x = 8) in;

void main() {
    imageStore(u, 0, ivec4(A + B));
}
