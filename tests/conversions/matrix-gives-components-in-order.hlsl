// Flat casts: a matrix gives its components in order.

RWStructuredBuffer<float> f;

[numthreads(8, 1, 1)]
void main() {
    float2x2 m = float2x2(1, 2, 3, f[0]);
    float4 v = (float4)m;
}
