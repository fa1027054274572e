// A kept header has its own indentation, its helpers and its function that reads a built-in. Its space follows its set's macro.
// atomport: --keep-includes

#define GRID_SET 2
#include "grid.hlsli"
#include "atomport/globalInvocationId.hlsli"

[numthreads(8, 1, 1)]
void main(uint3 dispatchThreadId : SV_DispatchThreadID) {
  globalInvocationId = dispatchThreadId;
  cells[cell()] = 1u;
}
