// In a group of one row a quad is four consecutive invocations.
RWStructuredBuffer<uint> across : register(u0);

[numthreads(8, 1, 1)]
void main(uint index : SV_GroupIndex) {
    across[index] = QuadReadAcrossDiagonal(index);
}
