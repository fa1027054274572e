// Atomics on floats: an exchange alone leaves floats.
RWStructuredBuffer<float> sums : register(u0); // GLSL block B

[numthreads(8, 1, 1)]
void main() {
    float old;
    InterlockedExchange(sums[0], 1.0, old);
}
