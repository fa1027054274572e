// Conversions: a shifted literal stays signed.
static int i;
static uint u;
static float f;
static double d;
static float16_t h;
static float3 v;

[numthreads(8, 1, 1)]
void main() {
    i = (int(1) << u) >> 1;
}
