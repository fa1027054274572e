#include "expect.hlsli"

struct Pair { int a; float b; };
struct Nest { Pair pair; int2 tail[2]; };
typedef float Four[4];
static int calls;
int next() { return ++calls; }
int2 nextTwo() { calls += 2; return int2(calls - 1, calls); }
void halve(inout float value) { value /= 2; }
void fill(out float3 value) { value = float3(1.5, 2.5, 3.5); }
int both(out int low, out uint high) { low = -1; high = 7; return 3; }

[numthreads(1, 1, 1)]
void main() {
    int three = ZERO + 3;
    Nest nest = { 1, 2.5, int3(three, 4, 5), 6 };
    EXPECT(nest.pair.b * 2, 5);
    EXPECT(nest.tail[0].y * 10 + nest.tail[1].x, 45);
    Nest filled = (Nest)three;
    EXPECT(filled.tail[1].y + filled.pair.b, 6);
    Four flat = (Four)nest;
    EXPECT(flat[1] * 2 + flat[3], 9);
    Pair back = (Pair)flat;
    EXPECT(back.a, 1);
    int2 rows[] = { 1, 2, { 3, 4 }, nest.tail };
    EXPECT(rows[3].y, 6);
    int ordered[4] = { next(), nextTwo(), next() };
    EXPECT(ordered[0] * 1000 + ordered[1] * 100 + ordered[2] * 10 + ordered[3], 1234);
    float2x3 m = { float4(1, 2, 3, 4), 5, 6 };
    EXPECT(m[1][0], 4);
    float4 spread = (float2x2)m;
    EXPECT(spread.z, 4);
    EXPECT(float3x2(m)[1][0], 3);
    int whole = 7;
    halve(whole);
    EXPECT(whole, 3);
    int3 rounded;
    fill(rounded);
    EXPECT(rounded.z, 3);
    float parts[2];
    int at = 0;
    EXPECT(both(parts[at], parts[1]), 3);
    EXPECT(parts[0] * parts[1], -7);
    whole *= 1.5;
    EXPECT(whole, 4);
    uint count = 10;
    count /= -2.5f * -1;
    EXPECT(count, 4);
    bool flag = three;
    flag &= three > 5;
    flag |= three == 3;
    flag ^= false;
    EXPECT(flag, 1);
    EXPECT((flag & (next() > 0)) + calls, 6);
    float1 single = three;
    EXPECT(single[0] + single.x + single.xx.y, 9);
    vector<int, 2> narrow = vector<int, 2>(three, 2) * int4(1, 2, 3, 4);
    EXPECT(narrow.y, 4);
    EXPECT(mul(narrow, narrow) + mul(2, narrow).x, 31);
    EXPECT(select(narrow > 3, 10, narrow).x, 3);
    m._m00_m11 = m._22_11;
    EXPECT(m[0][0] * 10 + m[1][1], 51);
    m._13_21 += float2(1, 2);
    m._m12 = 9;
    EXPECT(m._m02 * 100 + m._m10 * 10 + m._m12, 469);
}
