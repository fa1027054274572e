// Flat casts: a smaller matrix stays a cast.

cbuffer C {
    float4x4 m;
};

[numthreads(8, 1, 1)]
void main() {
    float3x3 r = (float3x3)m;
}
