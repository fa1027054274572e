#version 450

// DXIL's frexp gives a mantissa without a sign. There is nothing to warn of where the number has none.
layout(std430, binding = 0) buffer ResultsBlock { uint results[]; };

float splitExponent(float x, out float exponent) {
    int whole;
    float mantissa = frexp(x, whole);
    exponent = float(whole);
    return mantissa;
}

layout(local_size_x = 1) in;

void main() {
    float number = results[0] - 6.0;
    float exponent;
    results[0] = uint(splitExponent(abs(number), exponent) == 0.75);
    results[1] = uint(splitExponent(abs(number), exponent) == 0.75);
    results[2] = uint(exponent);
}
