// Conversions: a literal does not widen.
static int i;
static uint u;
static float f;
static double d;
static float16_t h;
static float3 v;

[numthreads(8, 1, 1)]
void main() {
    d = d * 0.1f;
    i = (int(1) << 31) >> 4;
    i = reversebits(int(1));
}
