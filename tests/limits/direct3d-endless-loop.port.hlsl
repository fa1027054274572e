// DXIL has no loop without an exit.
// compiler: rejects
RWStructuredBuffer<uint> ticks : register(u0); // GLSL block Ticks

[numthreads(1, 1, 1)]
void main() {
    while (true) InterlockedAdd(ticks[0], 1u);
}
