#version 450

// A quotient or remainder by zero is all ones. A divisor that is a constant needs no guard.
// atomport: --exact
layout(std430, binding = 0) buffer CellsBlock { uint cells[]; };

uvec2 exactQuotient(uvec2 a, uvec2 b) {
    uvec2 result;
    for (int i = 0; i < 2; i++) {
        result[i] = b[i] == 0u ? ~0u : a[i] / b[i];
    }
    return result;
}

uint exactRemainder(uint a, uint b) {
    return b == 0u ? ~0u : a % b;
}

int exactRemainder(int a, int b) {
    return b == 0 ? ~0 : a - b * (a / b);
}

layout(local_size_x = 1) in;

void main() {
    uint zero = cells[0];
    uvec2 quotients = exactQuotient(uvec2(9, 9), uvec2(zero, 2));
    cells[0] = quotients.x;
    cells[1] = quotients.y;
    cells[2] = exactRemainder(cells[2], zero);
    cells[3] = cells[3] / 4u + exactRemainder(int(cells[3]), int(zero) - 4);
}
