// Barriers: a fence does not wait.
groupshared uint s;

[numthreads(8, 1, 1)]
void main() {
    AllMemoryBarrier();
    s = 1u;
    GroupMemoryBarrier();
}
