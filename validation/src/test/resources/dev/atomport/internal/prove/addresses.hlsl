StructuredBuffer<uint> tables[8] : register(t1);
RWStructuredBuffer<uint> words : register(u0);
groupshared uint tile[64];

[numthreads(8, 8, 1)]
void main(uint3 at : SV_GroupThreadID) {
    uint x = words[at.x];
    uint found = 0;
    if (x < 8) {
        found = tables[NonUniformResourceIndex(x)][0];
    }
    tile[at.y * 8 + at.x] = found;
    GroupMemoryBarrierWithGroupSync();
    words[x >> 2] = tile[8 + x] + WaveReadLaneAt(found, x);
}

// unproved: uint found = x < 8u ? tables[nonuniformEXT(x)].first : 0u; => uint any = tables[nonuniformEXT(x)].first; uint found = x < 8u ? any : 0u;
// unproved: tile[(8u + x) / 8u][x % 8u] => tile[1][x]
// unproved: words[x >> 2] => words[((x - 4u) >> 2) + 1u]
// unproved: subgroupShuffle => subgroupBroadcast
