// Conversions: what HLSL converts alike stays unwritten.
static int i;
static uint u;
static float f;
static double d;
static float16_t h;
static float3 v;

[numthreads(8, 1, 1)]
void main() {
    f = i;
    f = f * i + 2;
    u = u & (1 << u);
    i = 1 << i;
    v = clamp(v, 0, 1) * 2;
    d = d * 0.5;
}
