// Built-ins that differ in HLSL: signed bits are reduced as unsigned.
static int i;
static uint u;

[numthreads(8, 1, 1)]
void main() {
    i = int(WaveActiveBitAnd(uint(i)));
    u = WaveActiveCountBits(i > 0);
}
