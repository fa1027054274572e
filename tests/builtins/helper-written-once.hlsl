// Helpers: a helper is written once.

RWStructuredBuffer<float> f;

[numthreads(8, 1, 1)]
void main() {
    f[0] = fmod(f[1], 2) + f[2] % 3;
}
