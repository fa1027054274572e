// Helpers: a built-in that GLSL has needs no helper.

RWStructuredBuffer<float> f;

[numthreads(8, 1, 1)]
void main() {
    f[0] = dot(float2(f[1], 1), float2(2, 3));
}
