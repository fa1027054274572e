// Built-ins that GLSL lacks: a product swaps its operands.

cbuffer C {
    float4x4 m;
    float4 v;
};

[numthreads(8, 1, 1)]
void main() {
    float4 r = mul(m, v);
}
