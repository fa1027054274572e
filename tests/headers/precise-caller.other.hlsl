#include "precise-caller.hlsli"
RWStructuredBuffer<float> cells : register(u0);

[numthreads(1, 1, 1)]
void main() {
    cells[0] = det(cells[0], cells[1]) + scaled(cells[2]);
}
