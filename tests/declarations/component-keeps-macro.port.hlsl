// Compile-time constants: a component keeps its macro.
#define WIDE 3
static const int2 SIZE = int2(WIDE, 5);
groupshared float a[WIDE];

[numthreads(8, 1, 1)]
void main() {}
