// Blocks: a uniform block states offsets only where they differ.
cbuffer A : register(b0) {
    float x : packoffset(c0);
    float3 y : packoffset(c1);
};
cbuffer B : register(b1) {
    float3 v;
    float w;
};
struct C {
    float p;
    uint padding0;
    float2 q;
};
ConstantBuffer<C> c : register(b2);

[numthreads(8, 1, 1)]
void main() {}
