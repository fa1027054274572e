// Statements within expressions: lifting keeps order and conditions.
RWStructuredBuffer<uint> data : register(u0); // GLSL block Data

[numthreads(1, 1, 1)]
void main() {
    if (data[1] > 0u) {
        uint previousData;
        InterlockedAdd(data[0], 1u, previousData);
        if (previousData > 0u) return;
    }
}
