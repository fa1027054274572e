// An element whose indices must be put in order is still written where it lies, and not in a copy.
#version 450
layout(local_size_x = 1) in;
layout(std430, binding = 0) buffer Results { uint results[]; };

struct Cell { uvec2 pair; };

uint drawn = 0u;

// Gives 0, 1, 0, 1 and so on.
uint draw() { return drawn++ & 1u; }

uint add(inout uint sum, uint more) { return sum += more; }
uint addLast(uint more, inout uint sum) { return sum += more; }

void main() {
    uint grid[2][2] = {{0u, 0u}, {0u, 0u}};
    add(grid[draw()][draw()], 1u);
    grid[draw()][draw()] += 10u;
    addLast(100u + draw(), grid[draw()][draw()]);
    results[0] = grid[0][1];
    results[1] = grid[1][0];

    uint cube[2][2][2] = {grid, grid};
    cube[draw()][draw()][draw()] = 7u;
    results[2] = cube[1][0][1];

    Cell cells[2][2];
    cells[draw()][draw()].pair.y = 9u;
    results[3] = cells[0][1].pair.y;
}
