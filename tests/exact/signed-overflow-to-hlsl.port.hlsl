// Signed integers wrap in GLSL, and DXIL's optimiser takes it that they do not overflow.
// atomport:
// atomport exact: --exact
RWStructuredBuffer<int> values : register(u0); // GLSL block Values

[numthreads(1, 1, 1)]
void main() {
    int most = values[0];
    values[1] = int(most + 1 < most);
    values[2] = most * 2 / 2;
    values[3] = -most++;
    most -= 2;
    values[4] = most + (3 - 4);
}
