// Integer dot products: packed bytes of either sign or of both, vectors, and sums that saturate.
// atomport:
// atomport older: --shader-model 6.0
RWStructuredBuffer<int> cells : register(u0); // GLSL block Cells

[numthreads(1, 1, 1)]
void main() {
    int a = cells[0]; // the bytes 3, -2, 1, -1
    int b = cells[1]; // the bytes 2, 2, 2, -128
    cells[2] = dot4add_i8packed(uint(a), uint(b), 0);
    cells[3] = int(dot4add_u8packed(uint(a), uint(b), 0u));
    cells[4] = dot(unpack_s8s32(uint(a)), int4(unpack_u8u32(uint(b))));
    cells[5] = dot(unpack_s8s32(uint(a ^ 1)), int4(unpack_u8u32(uint(b))));
    int product = dot4add_i8packed(uint(a), uint(b), 0);
    cells[6] = product + clamp(2147483600, -2147483647 - 1 - min(product, 0), 2147483647 - max(product, 0));
    int product2 = dot(int2(-9, 1), int2(uint2(9, 1)));
    cells[7] = product2 + clamp(-2147483600, -2147483647 - 1 - min(product2, 0), 2147483647 - max(product2, 0));
    uint product3 = dot(uint2(9, 1), uint2(9, 1));
    cells[8] = int(product3 + min(4294967290u, ~product3));
    int product4 = dot4add_i8packed(uint(a), uint(b), 0);
    cells[9] = product4 + clamp(-32, -2147483647 - 1 - min(product4, 0), 2147483647 - max(product4, 0));
}
