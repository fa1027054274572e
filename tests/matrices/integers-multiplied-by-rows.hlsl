// Operations on matrices: integers are multiplied by rows.

[numthreads(8, 1, 1)]
void main() {
    int2x2 m = int2x2(1, 2, 3, 4);
    int2 v = 1;
    v = mul(v, m);
}
