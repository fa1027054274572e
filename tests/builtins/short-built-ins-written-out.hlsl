// Built-ins that GLSL lacks: short built-ins are written out.

RWStructuredBuffer<float> f;

[numthreads(8, 1, 1)]
void main() {
    f[0] = saturate(f[1]) + rcp(f[2]) + sign(f[3]);
}
