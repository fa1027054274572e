// In a group of several rows a quad is two by two.
RWStructuredBuffer<uint> across : register(u0);

[numthreads(4, 2, 1)]
void main(uint index : SV_GroupIndex) {
    across[index] = QuadReadAcrossDiagonal(index);
}
