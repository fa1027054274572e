// Operations on matrices: a builtin goes row by row.

cbuffer C {
    float2x2 m;
};

[numthreads(8, 1, 1)]
void main() {
    float2x2 r = abs(m);
}
