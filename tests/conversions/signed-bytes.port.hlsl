// A signed byte is wrapped by a helper, but for where HLSL needs a constant.
RWStructuredBuffer<int> cells : register(u0); // GLSL block Cells

static const int WIDE = 258;

int signExtend8(int value) {
    return (value << 24) >> 24;
}

[numthreads(1, 1, 1)]
void main() {
    int counts[((WIDE & 255) ^ 128) - 128];
    counts[1] = signExtend8(cells[0]);
    cells[1] = counts[1] + int2(signExtend8(cells[2]), signExtend8(cells[3])).y;
}
