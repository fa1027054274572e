// Implicit conversions: what GLSL does not convert is written.

[numthreads(8, 1, 1)]
void main(uint3 id : SV_DispatchThreadID) {
    float x = 1;
    int i = x;
    uint bits = id.x & i;
}
