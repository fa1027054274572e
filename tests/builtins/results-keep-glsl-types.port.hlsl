// Built-ins that differ in HLSL: results keep GLSL's types.
static float x;
static uint u;

[numthreads(8, 1, 1)]
void main() {
    x = float(sign(x)) / 2;
    u = firstbithigh(u);
    x = float(int(firstbitlow(u)));
}
