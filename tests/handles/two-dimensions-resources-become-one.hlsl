// Arrays of resources: two dimensions of resources become one.

RWStructuredBuffer<uint> grid[2][3];

[numthreads(8, 1, 1)]
void main(uint3 id : SV_DispatchThreadID) {
    grid[id.x][id.y][0] = 1;
}
