// Statements within expressions: only a call that touches memory is held.
RWStructuredBuffer<uint> data : register(u0); // GLSL block Data

uint pure() {
    return 1u;
}

uint reading() {
    return data[0];
}

[numthreads(1, 1, 1)]
void main() {
    uint readingResult = reading();
    uint previousData;
    InterlockedAdd(data[0], 1u, previousData);
    uint a = readingResult + previousData;
}
