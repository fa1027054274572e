// Control flow: OpenGL has no hints.
// atomport: --target opengl

#version 430

layout(std430, binding = 0) buffer UBlock { uint u[]; };

layout(local_size_x = 8) in;

void main() {
    for (int i = 0; i < 4; i++) u[i] = 0u;
}
