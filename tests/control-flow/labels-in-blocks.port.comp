#version 450

// A label may stand in a block within its switch. GLSL has none there, so the block is opened.
layout(std430, binding = 0) buffer ResultsBlock { uint results[]; };

uint score(uint key) {
    uint sum = 0u;
    switch (key) {
    case 0u:
        sum += 1u;
    case 1u:
        uint bonus = 10u;
        sum += bonus;
        break;
    default:
        uint bonus2 = 100u;
        sum += bonus2;
    }
    return sum;
}

layout(local_size_x = 1) in;

void main() {
    for (uint key = 0u; key < 3u; key++) results[key] = score(key);
}
