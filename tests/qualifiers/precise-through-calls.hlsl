// All that a precise value is computed from is precise, in whichever function. What it is not computed from stays as it is.
RWStructuredBuffer<float> cells : register(u0);

static precise float bias;

float det(float2 a, float2 b) { return a.x * b.y - a.y * b.x; }
void split(float x, out float high) { high = x * 4097 - x; }
void prepare() { bias = cells[5] * cells[6] + 1; }
float scaled(float x) { return x * 2 + 1; }

float settle(float start) {
    precise float sum = start + bias;
    return sum;
}

[numthreads(1, 1, 1)]
void main() {
    prepare();
    float high;
    split(cells[0], high);
    float offset = 0;
    if (cells[1] * cells[2] + cells[3] > 0) offset = 1;
    precise float area = det(float2(high, offset), float2(cells[2], cells[3]));
    cells[0] = area;
    cells[1] = settle(cells[1] * 3 + 1);
    cells[2] = scaled(det(cells[2] * 2, cells[3]));
}
