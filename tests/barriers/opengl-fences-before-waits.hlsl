// Atomics and barriers: OpenGL fences before it waits.
// atomport: --target opengl

[numthreads(8, 1, 1)]
void main() {
    GroupMemoryBarrierWithGroupSync();
}
