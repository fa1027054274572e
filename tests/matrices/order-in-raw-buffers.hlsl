// DXIL loads a matrix from a raw buffer by row, and stores one in the order of its type.
RWStructuredBuffer<uint> results : register(u0);
RWByteAddressBuffer words : register(u1);

[numthreads(1, 1, 1)]
void main() {
    row_major float2x3 rows = {1, 2, 3, 4, 5, 6};
    float2x3 columns = rows;
    words.Store(0, rows);
    words.Store(24, columns);
    results[0] = words.Load<float>(4);
    results[1] = words.Load<float>(28);
    results[2] = words.Load<float2x3>(0)[1][0];
}
