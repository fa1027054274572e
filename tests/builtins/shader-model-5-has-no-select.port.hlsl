// Helpers: Shader Model 5 has no select.
// atomport: --shader-model 5.0
static float2 v;
static int2 e;

float2 splitExponent(float2 x, out int2 exponent) {
    int2 boost = abs(float2(x)) < asfloat(0x00800000u) ? 24 : 0; // makes a denormal normal
    uint2 bits = asuint(x * asfloat((127 + boost) << 23));
    int2 biased = int2(bits >> 23 & 0xFFu);
    exponent = biased == 0 ? 0 : biased - 126 - boost;
    uint2 significand = biased == 0 ? 0u : bits & 0x007FFFFFu | 0x3F000000u;
    return float2(asfloat(bits & 0x80000000u | significand));
}

[numthreads(8, 1, 1)]
void main() {
    v = splitExponent(v, e);
}
