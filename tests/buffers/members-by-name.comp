// A member that is reached in a raw buffer has a function of its name. Atomics and plain arrays keep their addresses.
#version 450
#extension GL_EXT_shader_explicit_arithmetic_types_int8 : require
layout(local_size_x = 1) in;

struct Tile {
    uint uses;
    int8_t codes[4];
};

layout(std430, binding = 0) buffer Tiles { Tile tiles[]; };
layout(std430, binding = 1) buffer Results { float scale; int results[]; };

uint turn = 0u;

void main() {
    for (uint code = 0u; code < 4u; code++) {
        results[code] = tiles[1].codes[code];
    }
    results[4] = tiles[turn++].codes[turn++];
    tiles[0].codes[turn] += int8_t(5);
    atomicAdd(tiles[1].uses, tiles[0].uses);
}
