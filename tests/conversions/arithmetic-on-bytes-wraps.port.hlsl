// 8-bit types: arithmetic on bytes wraps.
static uint a;
static int s;

[numthreads(8, 1, 1)]
void main() {
    a = (a + a) & 0xFFu;
    s = (-s << 24) >> 24;
}
