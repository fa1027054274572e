// Statements within expressions: lifting keeps order and conditions.
RWStructuredBuffer<uint> data : register(u0); // GLSL block Data

[numthreads(1, 1, 1)]
void main() {
    while (true) {
        uint previousData;
        InterlockedAdd(data[0], 1u, previousData);
        if (previousData >= 5u) break;
        continue;
    }
}
