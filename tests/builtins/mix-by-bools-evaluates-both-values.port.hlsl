// Built-ins that differ in HLSL: a mix by bools evaluates both values.
static float x;
static bool b;
static float2 v;
static bool2 m;

[numthreads(8, 1, 1)]
void main() {
    x = b ? x : 1.0;
    x = select(b, 2.0, x++);
    v = select(m, -v, v);
}
