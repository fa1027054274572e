// Signed integers wrap in GLSL, and DXIL's optimiser takes it that they do not overflow.
// atomport:
// atomport exact: --exact
RWStructuredBuffer<int> values : register(u0); // GLSL block Values

[numthreads(1, 1, 1)]
void main() {
    int most = values[0];
    values[1] = int(int(uint(most) + 1) < most);
    values[2] = int(uint(most) * 2) / 2;
    int previous = most;
    most += 1u;
    values[3] = int(-uint(previous));
    most -= 2u;
    values[4] = int(uint(most) + (3 - 4));
}
