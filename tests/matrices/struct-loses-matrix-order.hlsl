// Matrix order: a struct loses its matrix order.

struct S { row_major float2x2 m; };

[numthreads(8, 1, 1)]
void main() {
    S s;
}
