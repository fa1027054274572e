// A header's unused macros stay where their words mean the same in both languages, and so does a branch that is turned off.
// atomport: --keep-includes
#include "unused-macros.hlsli"

RWStructuredBuffer<uint> cells : register(u1); // GLSL block Cells

[numthreads(1, 1, 1)]
void main() {
    cells[0] = view.width;
}
