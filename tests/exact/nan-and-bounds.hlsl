// A NaN loses to the other operand, and bounds may be in either order.
// atomport: --exact
RWStructuredBuffer<float> cells : register(u0);

static const float limit = max(2.0, 3.0);

[numthreads(1, 1, 1)]
void main() {
    float zero = cells[0];
    float nan = zero / zero;
    cells[0] = min(nan, limit);
    cells[1] = max(float2(1, nan), float2(nan, 5)).y;
    cells[2] = saturate(nan);
    cells[3] = clamp(nan, 4, 6);
    cells[4] = clamp((int)zero, 8, 7);
    cells[5] = smoothstep(2, zero, 0.5);
    cells[6] = sign(nan);
}
