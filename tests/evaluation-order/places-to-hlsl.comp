// DXIL evaluates an index before what it indexes, and finds a place that is passed by address twice.
// compiler: dxil spirv
#version 450
layout(local_size_x = 1) in;
layout(std430, binding = 0) buffer Results { uint results[]; };

struct Span { uint first, last; };

void mark(out uint cell) { cell = 7u; }
uint width(Span span) { return span.last - span.first; }

void main() {
    uint grid[2][2] = {{1u, 2u}, {3u, 4u}};
    Span spans[2] = {Span(1u, 4u), Span(2u, 9u)};
    uint i = 0u;
    results[0] = grid[i++][i++];
    i = 0u;
    mark(grid[1][i++]);
    results[1] = grid[1][0] * 10u + i;
    i = 0u;
    results[2] = width(spans[i++]) * 10u + i;
    atomicAdd(results[2u + i++], i);
    mark(grid[0][i - 1u]); // needs no temporary
}
