// Operations on matrices: a product by component is a function.

cbuffer C {
    float2x2 m;
};

[numthreads(8, 1, 1)]
void main() {
    float2x2 r = m * m;
    r *= m;
}
