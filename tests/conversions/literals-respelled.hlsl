// Conversions: literals are respelled.

[numthreads(8, 1, 1)]
void main(uint3 id : SV_DispatchThreadID) {
    float x = 4;
    uint m = id.x & 0xFF;
    float y = -1;
}
