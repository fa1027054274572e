// DXIL evaluates an index before what it indexes, and finds a place that is passed by address twice.
// compiler: dxil spirv
RWStructuredBuffer<uint> results : register(u0); // GLSL block Results

struct Span { uint first, last; };

void mark(out uint cell) { cell = 7u; }
uint width(Span span) { return span.last - span.first; }

[numthreads(1, 1, 1)]
void main() {
    uint grid[2][2] = { { 1u, 2u }, { 3u, 4u } };
    Span spans[2] = { { 1u, 4u }, { 2u, 9u } };
    uint i = 0u;
    uint index = i++;
    results[0] = grid[index][i++];
    i = 0u;
    uint index2 = i++;
    mark(grid[1][index2]);
    results[1] = grid[1][0] * 10u + i;
    i = 0u;
    Span span = spans[i++];
    results[2] = width(span) * 10u + i;
    uint index3 = 2u + i++;
    InterlockedAdd(results[index3], i);
    mark(grid[0][i - 1u]); // needs no temporary
}
