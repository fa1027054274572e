// Statements within expressions: lifting keeps order and conditions.
RWStructuredBuffer<uint> data : register(u0); // GLSL block Data

[numthreads(1, 1, 1)]
void main() {
    bool b = data[1] > 0u;
    if (!b) {
        uint previousData;
        InterlockedAdd(data[0], 1u, previousData);
        b = previousData > 0u;
    }
}
