// Integer dot products: packed bytes of either sign or of both, vectors, and sums that saturate.
// atomport:
// atomport older: --shader-model 6.0
RWStructuredBuffer<int> cells : register(u0); // GLSL block Cells

int signExtend8(int value) {
    return (value << 24) >> 24;
}

[numthreads(1, 1, 1)]
void main() {
    int a = cells[0]; // the bytes 3, -2, 1, -1
    int b = cells[1]; // the bytes 2, 2, 2, -128
    cells[2] = dot(int4(signExtend8(a), signExtend8(int(uint(a) >> 8)), signExtend8(int(uint(a) >> 16)), signExtend8(int(uint(a) >> 24))), int4(signExtend8(b), signExtend8(int(uint(b) >> 8)), signExtend8(int(uint(b) >> 16)), signExtend8(int(uint(b) >> 24))));
    cells[3] = int(dot(uint4(uint(a) & 0xFFu, (uint(a) >> 8) & 0xFFu, (uint(a) >> 16) & 0xFFu, (uint(a) >> 24) & 0xFFu), uint4(uint(b) & 0xFFu, (uint(b) >> 8) & 0xFFu, (uint(b) >> 16) & 0xFFu, (uint(b) >> 24) & 0xFFu)));
    cells[4] = dot(int4(signExtend8(a), signExtend8(a >> 8), signExtend8(a >> 16), signExtend8(a >> 24)), int4(uint4(uint(b) & 0xFFu, (uint(b) >> 8) & 0xFFu, (uint(b) >> 16) & 0xFFu, (uint(b) >> 24) & 0xFFu)));
    int packed = a ^ 1;
    cells[5] = dot(int4(signExtend8(packed), signExtend8(packed >> 8), signExtend8(packed >> 16), signExtend8(packed >> 24)), int4(uint4(uint(b) & 0xFFu, (uint(b) >> 8) & 0xFFu, (uint(b) >> 16) & 0xFFu, (uint(b) >> 24) & 0xFFu)));
    int product = dot(int4(signExtend8(a), signExtend8(int(uint(a) >> 8)), signExtend8(int(uint(a) >> 16)), signExtend8(int(uint(a) >> 24))), int4(signExtend8(b), signExtend8(int(uint(b) >> 8)), signExtend8(int(uint(b) >> 16)), signExtend8(int(uint(b) >> 24))));
    cells[6] = product + clamp(2147483600, -2147483647 - 1 - min(product, 0), 2147483647 - max(product, 0));
    int product2 = dot(int2(-9, 1), int2(uint2(9, 1)));
    cells[7] = product2 + clamp(-2147483600, -2147483647 - 1 - min(product2, 0), 2147483647 - max(product2, 0));
    uint product3 = dot(uint2(9, 1), uint2(9, 1));
    cells[8] = int(product3 + min(4294967290u, ~product3));
    int product4 = dot(int4(signExtend8(a), signExtend8(int(uint(a) >> 8)), signExtend8(int(uint(a) >> 16)), signExtend8(int(uint(a) >> 24))), int4(signExtend8(b), signExtend8(int(uint(b) >> 8)), signExtend8(int(uint(b) >> 16)), signExtend8(int(uint(b) >> 24))));
    cells[9] = product4 + clamp(-32, -2147483647 - 1 - min(product4, 0), 2147483647 - max(product4, 0));
}
