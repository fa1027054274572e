globallycoherent RWStructuredBuffer<uint> slots : register(u0);
RWStructuredBuffer<uint> flags : register(u1);
groupshared uint staged[16];

[numthreads(16, 1, 1)]
void main(uint lane : SV_GroupIndex, uint3 group : SV_GroupID) {
    staged[lane] = lane * group.x;
    GroupMemoryBarrierWithGroupSync();
    slots[group.x * 16 + lane] = staged[15 - lane];
    DeviceMemoryBarrier();
    InterlockedOr(flags[group.x], 1u << lane);
}

// proved: memoryBarrierBuffer(); => memoryBarrier();
// proved: barrier(); => memoryBarrierShared(); barrier();
// proved: staged[lane] = => memoryBarrier(); staged[lane] =
// proved: buffer Flags => coherent buffer Flags
// differs: memoryBarrierBuffer(); => groupMemoryBarrier();
// differs: memoryBarrierBuffer(); => memoryBarrierShared();
// differs: memoryBarrierBuffer(); =>
// differs: memoryBarrierBuffer(); => memoryBarrier(gl_ScopeDevice, gl_StorageSemanticsBuffer, gl_SemanticsAcquire);
// differs: barrier(); => memoryBarrierShared();
// differs: barrier(); =>
// differs: coherent buffer => buffer
// differs: 1u << lane); => 1u << lane, gl_ScopeWorkgroup, 0, 0);
// unproved: memoryBarrierBuffer(); => if (lane == 0u) memoryBarrierBuffer();
// unproved: memoryBarrierBuffer(); => memoryBarrierBuffer(); barrier();
// unproved: barrier(); slots[group * 16u + lane] = staged[15u - lane]; => uint early = staged[15u - lane]; barrier(); slots[group * 16u + lane] = early;
// unproved: staged[16] => staged[8]
// unproved: atomicOr => atomicXor
