#version 450

// Another START could make the remainder negative, and more BITS could pass the width. ROUNDS can do neither.
#define START 1
#define BITS 8
#define ROUNDS 6

layout(std430, binding = 0) buffer CellsBlock { int cells[]; };

layout(local_size_x = 1) in;

void main() {
    for (int i = START; i < 4; i++) cells[0] += i % 3;
    for (uint bit = 0u; bit < BITS; bit++) cells[1] |= int(1u << bit);
    for (int j = 0; j < ROUNDS; j++) cells[2] += j % 4;
}
