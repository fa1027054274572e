// Implicit conversions: an overload gets its exact types.

float one(float x) {
    return x;
}

float two(float x) {
    return x;
}

float two(float2 x) {
    return 0;
}

[numthreads(8, 1, 1)]
void main(uint3 id : SV_DispatchThreadID) {
    float x = one(id.x) + two(id.x);
}
