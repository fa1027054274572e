// Matrix order: a block keeps its matrix order.

cbuffer C {
    float4x4 a;
    row_major float4x4 b;
};

[numthreads(8, 1, 1)]
void main() {}
