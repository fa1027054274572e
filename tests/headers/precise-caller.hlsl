// What one shader needs precise of a header is so for all, and the header needs no condition.
// atomport: --keep-includes precise-caller.other.hlsl
#include "precise-caller.hlsli"
RWStructuredBuffer<float> cells : register(u0);

[numthreads(1, 1, 1)]
void main() {
    float rest;
    split(cells[2], rest);
    precise float area = det(cells[0], cells[1]) + rest;
    cells[0] = area;
}
