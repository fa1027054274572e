// Shader Model 6.8's Barrier says by flags what the older barriers say by name.
RWStructuredBuffer<uint> cells : register(u0);
groupshared uint tile[8];

[numthreads(8, 1, 1)]
void main(uint lane : SV_GroupIndex) {
    tile[lane] = cells[lane];
    Barrier(GROUP_SHARED_MEMORY, GROUP_SCOPE | GROUP_SYNC);
    cells[lane] = tile[7 - lane];
    Barrier(cells, GROUP_SCOPE | GROUP_SYNC);
    tile[lane] = cells[7 - lane];
    Barrier(UAV_MEMORY, DEVICE_SCOPE);
    Barrier(ALL_MEMORY, DEVICE_SCOPE | GROUP_SYNC);
    cells[lane] = tile[7 - lane];
}
