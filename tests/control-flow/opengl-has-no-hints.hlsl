// Control flow: OpenGL has no hints.
// atomport: --target opengl

RWStructuredBuffer<uint> u;

[numthreads(8, 1, 1)]
void main() {
    [unroll] for (int i = 0; i < 4; i++) u[i] = 0;
}
