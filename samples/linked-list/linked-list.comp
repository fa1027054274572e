#version 450
// Sorts particles into the cells of a grid, as the broad phase of collision detection does.
// Each cell is a linked list: one exchange makes a particle the head, and gives the old head to link to.

#define GRID 4

layout(local_size_x = 32) in;

struct Cell {
    uint head; // a particle's index plus one, or 0 for an empty cell
    uint population;
};

layout(std140, binding = 0) uniform Params { uint particleCount; };
layout(std430, binding = 1) readonly buffer Positions { vec2 positions[]; }; // in the unit square
layout(std430, binding = 2) buffer Cells { Cell cells[]; };
layout(std430, binding = 3) writeonly buffer Links { uint links[]; }; // the next particle, like a head

void main() {
    uint particle = gl_GlobalInvocationID.x;
    if (particle >= particleCount) {
        return;
    }

    ivec2 at = clamp(ivec2(positions[particle] * float(GRID)), 0, GRID - 1);
    int cell = at.y * GRID + at.x;
    links[particle] = atomicExchange(cells[cell].head, particle + 1u);
    atomicAdd(cells[cell].population, 1u);
}
