// Conversions: a literal does not narrow.
static int i;
static uint u;
static float f;
static double d;
static float16_t h;
static float3 v;

[numthreads(8, 1, 1)]
void main() {
    f = float(h) * 2.0;
    f = float(i) * 0.5;
}
