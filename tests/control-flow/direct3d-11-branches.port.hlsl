// Shader Model 5.0 evaluates both sides of ?:, && and ||, and has no continue inside a switch.
// atomport: --shader-model 5.0
RWStructuredBuffer<uint> cells : register(u0); // GLSL block Cells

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

[numthreads(1, 1, 1)]
void main() {
    uint n = cells[0];
    if (n > 0u) {
        cells[1] = stepsToOne(n);
    } else {
        cells[1] = 9u;
    }
    cells[2] = n > 0u ? sumOfBytes(n) : 8u; // this call always ends
    for (uint i = 0u; i < 4u; i++) {
        bool skipRest = false;
        switch (i) {
            case 1u: skipRest = true;
                break;
            case 2u:
                bool skipRest2 = false;
                switch (n) {
                    case 0u: skipRest2 = true;
                        break;
                }
                if (skipRest2) {
                    skipRest = true;
                    break;
                }
                break;
        }
        if (skipRest) continue;
        cells[3] += i + 1u;
    }
}
