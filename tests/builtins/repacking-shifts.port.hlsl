// Built-ins that differ in HLSL: repacking shifts.
static uint2 v;
static uint64_t w;

[numthreads(8, 1, 1)]
void main() {
    w = uint64_t(v.x) | (uint64_t(v.y) << 32);
    v = uint2(uint(w), uint(w >> 32));
}
