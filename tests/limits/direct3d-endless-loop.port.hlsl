// DXIL has no loop without an exit.
// compiler: rejects
RWStructuredBuffer<uint> ticks : register(u0); // GLSL block Ticks

[numthreads(1, 1, 1)]
void main() {
    uint left = ticks[0];
    while (left > 4u) left--;
    do ticks[0]++; while (false);
    while (left > 0u) ticks[0]++;
    while (true) InterlockedAdd(ticks[0], 1u);
}
