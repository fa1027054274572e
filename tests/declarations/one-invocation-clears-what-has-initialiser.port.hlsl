// Shared memory: one invocation clears what has an initialiser.
groupshared uint total[2];
groupshared uint other;

[numthreads(8, 1, 1)]
void main(uint localInvocationIndex : SV_GroupIndex) {
    if (localInvocationIndex == 0u) {
        total = (uint[2])0;
    }
    GroupMemoryBarrierWithGroupSync();
}
