// Atomics and barriers: OpenGL fences before it waits.
// atomport: --target opengl

#version 430

layout(local_size_x = 8) in;

void main() {
    memoryBarrierShared();
    barrier();
}
