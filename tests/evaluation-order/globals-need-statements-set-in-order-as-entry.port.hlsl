// Statements within expressions: globals that need statements are set in order as the entry begins.
RWStructuredBuffer<uint> data : register(u0); // GLSL block Data
static uint first;
static uint second;
static uint third = 3u;

[numthreads(1, 1, 1)]
void main() {
    uint previousData;
    InterlockedAdd(data[0], 1u, previousData);
    first = previousData + 1u;
    second = first;
    data[1] = third;
}
