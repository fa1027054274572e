#version 450

// A float constant is rounded before it is converted, which glslang would not do by itself.
layout(std430, binding = 0) buffer ResultsBlock { uint results[]; };

const float Third = 1.0f / 3.0f;
const float Quarter = 0.25f;

void doubleToWords(double x, out uint low, out uint high) {
    low = unpackDouble2x32(x).x;
    high = unpackDouble2x32(x).y;
}

uint lowWord(double number) {
    uint low, high;
    doubleToWords(number, low, high);
    return low;
}

layout(local_size_x = 1) in;

void main() {
    double one = results[0] + 1u;
    results[0] = lowWord(one * 0.699999988079071lf);
    results[1] = lowWord(one * uintBitsToFloat(floatBitsToUint(Third)));
    dvec2 pair = dvec2(0.699999988079071lf, -0.20000000298023224lf);
    results[2] = lowWord(pair.y);
    results[3] = 57u;

    // These lose nothing.
    results[4] = lowWord(one * 0.7lf);
    results[5] = lowWord(one * Quarter * 1.5lf) + uint(2.7f);
}
