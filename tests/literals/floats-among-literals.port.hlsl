// Among its like, a float literal is rounded toward zero by DXC's SPIR-V and computed as a double by its DXIL.
// compiler: dxil spirv
RWStructuredBuffer<float> values : register(u0); // GLSL block Values

[numthreads(1, 1, 1)]
void main() {
    bool near = values[0] > 0.0;
    values[1] = near ? 0.1f : 0.2;
    values[2] = near ? 1.0 : -0.7f;
    values[3] = sqrt(float(near ? 4.0 : 9.0));
    values[4] = float(near ? 1.0 : 2.0) * 0.3;
    values[5] = clamp(0.1f, 0.0, 1.0) + normalize(0.5f).x;
    values[6] = abs(int(near ? -3 : 2));
    values[7] = (near = false, 0.1f);

    // A float holds these, or an operand gives them their type.
    values[8] = 0.5 * sqrt(4.0);
    values[9] = near ? values[0] : 0.1;
    values[10] = (near ? 1.0 : 0.5) * values[0];
}
