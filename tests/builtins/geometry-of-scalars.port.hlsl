// HLSL's normalize and its kin give a vector of one for scalars, whose bits DXIL would store unconverted.
// compiler: dxil spirv
RWStructuredBuffer<int> values : register(u0); // GLSL block Values

[numthreads(1, 1, 1)]
void main() {
    float x = float(values[0]);
    values[1] = int(normalize(x).x * 4.5);
    values[2] = int(reflect(x, 1.0).x);
    values[3] = int(normalize(float2(x, 0.0)).x);
}
