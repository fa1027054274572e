// A label may stand in a block within its switch. GLSL has none there, so the block is opened.
RWStructuredBuffer<uint> results : register(u0);

uint score(uint key) {
    uint sum = 0;
    switch (key) {
    case 0: {
        sum += 1;
    case 1:
        uint bonus = 10;
        sum += bonus;
        break;
    }
    {
    default:
        uint bonus = 100;
        sum += bonus;
    }
    }
    return sum;
}

[numthreads(1, 1, 1)]
void main() {
    for (uint key = 0; key < 3; key++) results[key] = score(key);
}
