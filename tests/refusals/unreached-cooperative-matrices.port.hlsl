// Declarations with cooperative matrices do not stop a port that does not reach them.
RWStructuredBuffer<float> cells : register(u0); // GLSL block Cells

[numthreads(32, 1, 1)]
void main(uint localInvocationIndex : SV_GroupIndex) {
    cells[localInvocationIndex] = 0.0;
}
