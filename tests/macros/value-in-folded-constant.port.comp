#version 450

// A cast is spelled out for COUNT elements, and a power is a product only for this EXPONENT.
#define COUNT 2
#define EXPONENT 2.0

layout(std430, binding = 0) buffer CellsBlock { float cells[]; };
const float exponent = EXPONENT;

layout(local_size_x = 1) in;

void main() {
    float sums[COUNT] = float[COUNT](0.0, 0.0);
    float base = cells[0];
    cells[0] = base * base + sums[1];
}
