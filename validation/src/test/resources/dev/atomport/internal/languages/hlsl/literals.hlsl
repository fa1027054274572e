#include "expect.hlsli"

[numthreads(1, 1, 1)]
void main() {
    int one = ZERO + 1;
    uint big = ZERO + 0x80000000;
    float top = 1 << 31;
    EXPECT(top > 0, 1);
    uint all = (1 << 32) - 1;
    EXPECT(all, -1);
    EXPECT(0xFFFFFFFF >> 4, 0x0FFFFFFF);
    EXPECT((big | 5) & ~0x80000000, 5);
    EXPECT(-1 < 0xFFFFFFFF, 1);
    EXPECT(-one < 0xFFFFFFFE, 0);
    EXPECT(big > 1, 1);
    EXPECT(-2147483648 + one, -2147483647);
    EXPECT(7 / 2 * 2.0, 6);
    EXPECT(-7 / 2, -3);
    EXPECT(-7 % 3, -1);
    EXPECT(16777217.0 - 16777216.0, 1);
    EXPECT(16777217.0, 16777217);
    EXPECT(1e40 / 1e38, 100);
    EXPECT(big * (1.0 / 4294967296) * 8, 4);
    EXPECT(010 + 0x10, 24);
    EXPECT('A', 65);
    EXPECT((0x80000000 >> one) < 0, 1);
    EXPECT((0x80000000 >> (uint)one) >> 28, 4);
    double tenth = 0.1;
    EXPECT(tenth * one == 0.1l, 1);
    EXPECT(tenth * one == 0.1f, 0);
    uint64_t wide = 1 << 40;
    EXPECT(wide >> (37 + one), 4);
    int64_t negative = -one;
    EXPECT(negative + big * 0 > 0, 1);
    EXPECT(asuint(1.#INF), 0x7F800000);
    EXPECT(true + true, 2);
    EXPECT(-(one > 0), -1);
    EXPECT(max(-one, 1u), -1);
    EXPECT(min(-one, 1), -1);
    EXPECT(pow(2, one + 2) + 0.5, 8);
    EXPECT(sizeof(float3x2) + sizeof(double), 32);
}
