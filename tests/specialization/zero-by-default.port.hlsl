// A divisor or step that is 0 at the defaults is guarded, and so is an index outside its array.
// One that the defaults never reach, or whose loop has another end, is not.
#ifndef groupSizeX
static const uint groupSizeX = 1u;
#endif
#ifndef WIDTH
static const uint WIDTH = 0;
#endif
RWStructuredBuffer<uint> cells : register(u0); // GLSL block Cells
static const uint ROWS = groupSizeX / 16;
groupshared uint edge[WIDTH + 1];

[numthreads(groupSizeX, 1, 1)]
void main(uint i : SV_GroupIndex) {
    for (uint row = 0; row < 64; row += ROWS != 0u ? ROWS : 1u) {
        cells[row + i] = i % (WIDTH != 0u ? WIDTH : 1u);
    }
    for (uint row = 0; row < 64; row += ROWS) {
        uint previousCells;
        InterlockedAdd(cells[row], 1u, previousCells);
        if (previousCells > 3) break;
    }
    if (i > 40) cells[i] = edge[WIDTH - 1 < WIDTH + 1 ? WIDTH - 1 : 0u] + edge[0];
    uint held[WIDTH / 4 > 0u ? WIDTH / 4 : 1u];
    held[0] = i;
    if (WIDTH > 0) {
        cells[i] /= WIDTH + held[0];
        cells[i] /= WIDTH;
    }
}
