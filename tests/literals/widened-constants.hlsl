// A float constant is rounded before it is converted, which glslang would not do by itself.
RWStructuredBuffer<uint> results : register(u0);

static const float Third = 1.0f / 3.0f;
static const float Quarter = 0.25f;

uint lowWord(double number) {
    uint low, high;
    asuint(number, low, high);
    return low;
}

[numthreads(1, 1, 1)]
void main() {
    double one = results[0] + 1;
    results[0] = lowWord(one * 0.7f);
    results[1] = lowWord(one * Third);
    double2 pair = float2(0.7f, -0.2f);
    results[2] = lowWord(pair.y);
    results[3] = (uint)(0.57f * 100.0f);

    // These lose nothing.
    results[4] = lowWord(one * 0.7);
    results[5] = lowWord(one * Quarter * 1.5f) + (uint)2.7f;
}
