// Versions and extensions: OpenGL takes its lowest version.
// atomport: --target opengl

RWStructuredBuffer<uint> u;

[numthreads(8, 1, 1)]
void main() {
    u[0] = 1;
}
