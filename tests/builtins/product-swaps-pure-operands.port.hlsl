// Built-ins that differ in HLSL: a product swaps its operands but not their effects.
static float2 v;

float2x2 pure() {
    return float2x2(v, v);
}

float2x2 moving() {
    v.x++;
    return float2x2(2.0, 0.0, 0.0, 2.0);
}

[numthreads(8, 1, 1)]
void main() {
    v = mul(v, pure());
}
