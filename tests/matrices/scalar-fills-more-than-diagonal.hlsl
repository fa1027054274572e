// Operations on matrices: a scalar fills more than the diagonal.

[numthreads(8, 1, 1)]
void main() {
    float2x2 m = 3;
    float2x2 z = 0;
}
