// GLSL's spellings: scalars stay scalars only if all can.

cbuffer C {
    float3 v;
};

[numthreads(8, 1, 1)]
void main() {
    float3 a = clamp(v, 0, 1);
    float3 b = clamp(v, 0, v);
}
