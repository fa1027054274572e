// Statements within expressions: lifting keeps order and conditions.
RWStructuredBuffer<uint> data : register(u0); // GLSL block Data

[numthreads(1, 1, 1)]
void main() {
    uint operand = data[0];
    uint previousData;
    InterlockedAdd(data[0], 1u, previousData);
    uint a = operand + previousData;
}
