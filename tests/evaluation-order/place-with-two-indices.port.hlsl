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
    uint index2 = draw();
    add(grid[index][index2], 1u);
    uint index3 = draw();
    grid[index3][draw()] += 10u;
    uint more = 100u + draw();
    uint index4 = draw();
    uint index5 = draw();
    addLast(more, grid[index4][index5]);
    results[0] = grid[0][1];
    results[1] = grid[1][0];

    uint cube[2][2][2] = { grid, grid };
    uint index6 = draw();
    uint index7 = draw();
    cube[index6][index7][draw()] = 7u;
    results[2] = cube[1][0][1];

    Cell cells[2][2];
    uint index8 = draw();
    cells[index8][draw()].pair.y = 9u;
    results[3] = cells[0][1].pair.y;
}
