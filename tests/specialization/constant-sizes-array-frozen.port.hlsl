// Specialization constants: a constant that sizes an array is frozen.
#ifndef N
static const int N = 4;
#endif
static const int TWICE = 2 * N;
groupshared uint a[TWICE];

[numthreads(8, 1, 1)]
void main() {}
