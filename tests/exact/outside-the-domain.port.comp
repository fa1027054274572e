#version 450

// Outside a function's domain Direct3D gives a NaN or an infinity, and an angle at the origin.
// atomport: --exact
layout(std430, binding = 0) readonly buffer InputsBlock { float inputs[]; };
layout(std430, binding = 1) buffer ResultsBlock { int results[]; };

float exactSqrt(float x) {
    return x < 0.0 ? uintBitsToFloat(0x7FC00000u) : sqrt(x);
}

int exactInt(float x) {
    return isnan(x) ? 0 : x >= 2147483648.0 ? 0x7FFFFFFF : int(max(x, -2147483648.0));
}

float exactLog2(float x) {
    return x < 0.0 ? uintBitsToFloat(0x7FC00000u) : x == 0.0 ? -uintBitsToFloat(0x7F800000u) : log2(x);
}

float exactInverseSqrt(float x) {
    return x < 0.0 ? uintBitsToFloat(0x7FC00000u) : x == 0.0 ? 1.0 / x : inversesqrt(x);
}

float exactPow(float x, float y) {
    return x < 0.0 ? uintBitsToFloat(0x7FC00000u) : x == 0.0 ? exp2(y * -uintBitsToFloat(0x7F800000u)) : pow(x, y);
}

float exactAcos(float x) {
    return abs(x) > 1.0 ? uintBitsToFloat(0x7FC00000u) : acos(x);
}

float exactAtan(float y, float x) {
    return x == 0.0 && y == 0.0 ? 1.57079632679 : atan(y, x);
}

layout(local_size_x = 1) in;

void main() {
    float zero = inputs[0];
    float negative = inputs[1];
    results[0] = exactInt(exactSqrt(negative) + 5.0);
    results[1] = exactInt(exactLog2(zero));
    results[2] = exactInt(exactInverseSqrt(zero));
    results[3] = exactInt(exactPow(zero, negative));
    results[4] = exactInt(exactAcos(negative) + 5.0);
    results[5] = exactInt(exactAtan(zero, zero) * 100.0);
    results[6] = exactInt(negative * negative);
}
