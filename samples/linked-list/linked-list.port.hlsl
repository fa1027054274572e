// Sorts particles into the cells of a grid, as the broad phase of collision detection does.
// Each cell is a linked list: one exchange makes a particle the head, and gives the old head to link to.

#define GRID 4

struct Cell {
    uint head; // a particle's index plus one, or 0 for an empty cell
    uint population;
};

cbuffer Params : register(b0) { uint particleCount; };
StructuredBuffer<float2> positions : register(t1); /* GLSL block Positions */ // in the unit square
RWStructuredBuffer<Cell> cells : register(u2); // GLSL block Cells
RWStructuredBuffer<uint> links : register(u3); /* GLSL block Links */ // the next particle, like a head

[numthreads(32, 1, 1)]
void main(uint particle : SV_DispatchThreadID) {
    if (particle >= particleCount) {
        return;
    }

    int2 at = clamp(int2(positions[particle] * float(GRID)), 0, GRID - 1);
    int cell = at.y * GRID + at.x;
    InterlockedExchange(cells[cell].head, particle + 1u, links[particle]);
    InterlockedAdd(cells[cell].population, 1u);
}
