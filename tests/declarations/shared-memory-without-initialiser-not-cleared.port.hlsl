// Shared memory: shared memory without an initialiser is not cleared.
groupshared uint total;

[numthreads(8, 1, 1)]
void main() {}
