// 8-bit types: arithmetic on bytes wraps.
static uint a;
static int s;

int signExtend8(int value) {
    return (value << 24) >> 24;
}

[numthreads(8, 1, 1)]
void main() {
    a = (a + a) & 0xFFu;
    s = signExtend8(-s);
}
