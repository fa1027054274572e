// Versions and extensions: sized types need the version of their builtins.
// atomport: --target opengl

RWStructuredBuffer<int64_t> w;

[numthreads(8, 1, 1)]
void main() {
    w[0] = abs(w[1]);
}
