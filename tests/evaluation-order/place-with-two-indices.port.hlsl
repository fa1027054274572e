// An element whose indices must be put in order is still written where it lies, and not in a copy.
RWStructuredBuffer<uint> results : register(u0); // GLSL block Results

struct Cell { uint2 pair; };

static uint drawn = 0u;

// Gives 0, 1, 0, 1 and so on.
uint draw() { return drawn++ & 1u; }

uint add(inout uint sum, uint more) { return sum += more; }
uint addLast(uint more, inout uint sum) { return sum += more; }

[numthreads(1, 1, 1)]
void main() {
    uint grid[2][2] = { { 0u, 0u }, { 0u, 0u } };
    uint index = draw();
    uint index2 = index;
    uint index3 = draw();
    add(grid[index2][index3], 1u);
    uint index4 = draw();
    grid[index4][draw()] += 10u;
    uint more = 100u + draw();
    uint index5 = draw();
    uint index6 = index5;
    uint index7 = draw();
    addLast(more, grid[index6][index7]);
    results[0] = grid[0][1];
    results[1] = grid[1][0];

    uint cube[2][2][2] = { grid, grid };
    uint index8 = draw();
    uint index9 = index8;
    uint index10 = draw();
    cube[index9][index10][draw()] = 7u;
    results[2] = cube[1][0][1];

    Cell cells[2][2];
    uint index11 = draw();
    cells[index11][draw()].pair.y = 9u;
    results[3] = cells[0][1].pair.y;
}
