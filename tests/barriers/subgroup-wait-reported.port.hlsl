// Barriers: a subgroup's wait is reported.
groupshared uint s;

[numthreads(8, 1, 1)]
void main() {
    AllMemoryBarrier();
}
