// A kept header's text does not depend on which of its pointers a shader follows.
// atomport: --keep-includes
// compiler: spirv
#include "lists.hlsli"

typedef vk::BufferPointer<uint, 4> TotalsAt;

[numthreads(1, 1, 1)]
void main() { InterlockedAdd(TotalsAt(roots.sums + uint64_t(1) * 4ull).Get(), second()); }
