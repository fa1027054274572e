// DXC's SPIR-V for sign is invalid on integers of 64 and 16 bits.
// compiler: dxil spirv
RWStructuredBuffer<int> values : register(u0); // GLSL block Values

[numthreads(1, 1, 1)]
void main() {
    values[0] = int(clamp(int64_t(values[0]) << 32, -1ll, 1ll));
    values[1] = int(clamp(int16_t2(values[1], 0), -1, 1).x);
    values[2] = sign(values[2]);
}
