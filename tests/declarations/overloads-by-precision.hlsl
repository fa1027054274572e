// Overloads that GLSL cannot tell apart are named after their types, and not numbered.
RWStructuredBuffer<float> values : register(u0);

float luma(float3 c) { return dot(c, float3(0.25, 0.5, 0.25)); }
min16float luma(min16float3 c) { return c.g; }

[numthreads(1, 1, 1)]
void main() {
    values[0] = luma((float3)values[1]) + luma((min16float3)values[2]);
}
