// Shader Model 5.0 evaluates both sides of ?:, && and ||, and has no continue inside a switch.
// atomport: --shader-model 5.0
#version 450
layout(local_size_x = 1) in;
layout(std430, binding = 0) buffer Cells { uint cells[]; };

uint stepsToOne(uint n) {
    uint steps = 0u;
    for (; n != 1u; n >>= 1) steps++;
    return steps;
}

uint sumOfBytes(uint word) {
    uint sum = 0u;
    for (int i = 0; i < 4; i++) sum += word >> 8 * i & 255u;
    return sum;
}

void main() {
    uint n = cells[0];
    cells[1] = n > 0u ? stepsToOne(n) : 9u;
    cells[2] = n > 0u ? sumOfBytes(n) : 8u; // this call always ends
    for (uint i = 0u; i < 4u; i++) {
        switch (i) {
            case 1u: continue;
            case 2u:
                switch (n) {
                    case 0u: continue;
                }
                break;
        }
        cells[3] += i + 1u;
    }
}
