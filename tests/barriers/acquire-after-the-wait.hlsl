// A barrier that waits publishes buffers before the wait and acquires them after it. Shared memory needs no second fence.
RWStructuredBuffer<uint> cells : register(u0);
groupshared uint tile[8];

[numthreads(8, 1, 1)]
void main(uint i : SV_GroupIndex) {
    cells[i] = i;
    DeviceMemoryBarrierWithGroupSync();
    tile[i] = cells[7 - i];
    AllMemoryBarrierWithGroupSync();
    cells[i] = tile[i ^ 1];
    GroupMemoryBarrierWithGroupSync();
    tile[i] = 0;
    GroupMemoryBarrier();
    cells[i] += 1;
    DeviceMemoryBarrier();
    cells[i] *= 2;
    AllMemoryBarrier();
}
