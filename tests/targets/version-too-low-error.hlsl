// Versions and extensions: a version that is too low is an error.
// atomport: --target opengl --glsl-version 430

RWStructuredBuffer<uint64_t> w;

[numthreads(8, 1, 1)]
void main() {
    InterlockedAdd(w[0], 1);
}
