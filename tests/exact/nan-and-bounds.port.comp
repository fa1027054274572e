#version 450

// A NaN loses to the other operand, and bounds may be in either order.
// atomport: --exact
layout(std430, binding = 0) buffer CellsBlock { float cells[]; };

const float limit = max(2.0, 3.0);

float exactMin(float a, float b) {
    return isnan(a) || b < a ? b : a;
}

vec2 exactMax(vec2 a, vec2 b) {
    vec2 result;
    for (int i = 0; i < 2; i++) {
        result[i] = isnan(a[i]) || b[i] > a[i] ? b[i] : a[i];
    }
    return result;
}

float exactSaturate(float x) {
    return x > 0.0 ? min(x, 1.0) : 0.0;
}

float exactClamp(float x, float low, float high) {
    float raised = isnan(x) || low > x ? low : x;
    return isnan(raised) || high < raised ? high : raised;
}

int exactInt(float x) {
    return isnan(x) ? 0 : x >= 2147483648.0 ? 0x7FFFFFFF : int(max(x, -2147483648.0));
}

float exactSmoothstep(float from, float to, float x) {
    float t = (x - from) / (to - from);
    t = t > 0.0 ? min(t, 1.0) : 0.0;
    return t * (t * (3.0 - t * 2.0));
}

int exactSign(float x) {
    return int(x > 0.0) - int(x < 0.0);
}

layout(local_size_x = 1) in;

void main() {
    float zero = cells[0];
    float nan = zero / zero;
    cells[0] = exactMin(nan, limit);
    cells[1] = exactMax(vec2(1, nan), vec2(nan, 5)).y;
    cells[2] = exactSaturate(nan);
    cells[3] = exactClamp(nan, 4.0, 6.0);
    cells[4] = min(max(exactInt(zero), 8), 7);
    cells[5] = exactSmoothstep(2.0, zero, 0.5);
    cells[6] = exactSign(nan);
}
