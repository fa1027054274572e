// Conversions and divisions of 16 and 64 bits have their own limits.
// atomport: --exact --enable-16bit-types
StructuredBuffer<float> inputs : register(t0);
RWStructuredBuffer<int> results : register(u1);

[numthreads(1, 1, 1)]
void main() {
    float large = inputs[0];
    results[0] = (int16_t)-large;
    results[1] = (uint16_t)large;
    results[2] = (int)((int64_t)(double)large >> 32);
    results[3] = (int)((uint64_t)large / (uint64_t)inputs[1] >> 40);
    results[4] = (uint)(float16_t)inputs[2];
}
