// Conversions: cutting is a swizzle.

[numthreads(8, 1, 1)]
void main(uint3 id : SV_DispatchThreadID) {
    int2 p = id;
}
