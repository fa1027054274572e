// Implicit conversions: what GLSL converts is not written.

[numthreads(8, 1, 1)]
void main(uint3 id : SV_DispatchThreadID) {
    float x = id.x;
    float3 v = id * x;
}
