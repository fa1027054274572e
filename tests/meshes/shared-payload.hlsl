// The groupshared variable that is dispatched is the task payload; atomics work on it.
struct Visible { uint count; uint meshlets[32]; };

groupshared Visible visible;
groupshared uint scratch;
StructuredBuffer<float> radii : register(t0);

void launch() {
    DispatchMesh(visible.count, 1, 1, visible);
}

[numthreads(32, 1, 1)]
void main(uint id : SV_DispatchThreadID, uint lane : SV_GroupIndex) {
    if (lane == 0) {
        visible.count = 0;
    }
    GroupMemoryBarrierWithGroupSync();
    if (radii[id] > 1) {
        uint slot;
        InterlockedAdd(visible.count, 1, slot);
        visible.meshlets[slot] = id;
    }
    GroupMemoryBarrierWithGroupSync();
    launch();
}
