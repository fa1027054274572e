// Statements within expressions: a step runs before each continue of its own loop.
RWStructuredBuffer<uint> data : register(u0); // GLSL block Data

[numthreads(1, 1, 1)]
void main() {
    for (uint i = 0u; i < 4u;) {
        if (i == 1u) {
            uint previousData;
            InterlockedAdd(data[0], 1u, previousData);
            i += previousData;
            continue;
        }
        while (data[1]++ < 9u) continue;
        uint previousData;
        InterlockedAdd(data[0], 1u, previousData);
        i += previousData;
    }
}
