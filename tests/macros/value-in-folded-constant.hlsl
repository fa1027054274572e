// A cast is spelled out for COUNT elements, and a power is a product only for this EXPONENT.
#define COUNT 2
#define EXPONENT 2.0

RWStructuredBuffer<float> cells : register(u0);
static const float exponent = EXPONENT;

[numthreads(1, 1, 1)]
void main() {
    float sums[COUNT] = (float[COUNT])0;
    cells[0] = pow(cells[0], exponent) + sums[1];
}
