// What is loaded atomically needs an unordered access view, though the shader never writes it.
globallycoherent RWStructuredBuffer<uint> signals : register(u0); // GLSL block Signals
RWStructuredBuffer<uint> seen : register(u1); // GLSL block Seen
RWTexture2D<uint> marks : register(u2);

[numthreads(1, 1, 1)]
void main() {
    InterlockedOr(signals[1], 0u, seen[0]);
    InterlockedOr(marks[(int2)0], 0u, seen[1]);
}
