// Statements within expressions: lifting keeps order and conditions.
RWStructuredBuffer<uint> data : register(u0); // GLSL block Data

[numthreads(1, 1, 1)]
void main() {
    uint a = 1u;
    a = a > 0u && a < 3u ? 1u : 2u;
}
