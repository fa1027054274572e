#version 450

// All that a precise value is computed from is precise, in whichever function. What it is not computed from stays as it is.
layout(std430, binding = 0) buffer CellsBlock { float cells[]; };

float bias = 0.0;

float det(vec2 a, vec2 b) {
    precise float result = a.x * b.y - a.y * b.x;
    return result;
}
void split(float x, precise out float high) { high = x * 4097.0 - x; }
void prepare() {
    precise float value = cells[5] * cells[6] + 1.0;
    bias = value;
}
float scaled(float x) { return x * 2.0 + 1.0; }

float settle(float start) {
    precise float sum = start + bias;
    return sum;
}

layout(local_size_x = 1) in;

void main() {
    prepare();
    float high;
    split(cells[0], high);
    float offset = 0.0;
    precise bool condition = cells[1] * cells[2] + cells[3] > 0.0;
    if (condition) offset = 1.0;
    precise float area = det(vec2(high, offset), vec2(cells[2], cells[3]));
    cells[0] = area;
    precise float start = cells[1] * 3.0 + 1.0;
    cells[1] = settle(start);
    cells[2] = scaled(det(vec2(cells[2] * 2.0), vec2(cells[3])));
}
