// 8-bit types: bytes that stay in range are not wrapped.
static uint a, b;

[numthreads(8, 1, 1)]
void main() {
    a = a | b;
    a = uint(7);
    uint u = a;
}
