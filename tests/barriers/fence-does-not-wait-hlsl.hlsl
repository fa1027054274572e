// Atomics and barriers: a fence does not wait.

RWStructuredBuffer<uint> u;

[numthreads(8, 1, 1)]
void main() {
    GroupMemoryBarrier();
    DeviceMemoryBarrier();
    AllMemoryBarrier();
}
