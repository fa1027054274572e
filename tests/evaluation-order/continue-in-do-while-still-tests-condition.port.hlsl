// Statements within expressions: a continue in do while still tests the condition.
RWStructuredBuffer<uint> data : register(u0); // GLSL block Data

[numthreads(1, 1, 1)]
void main() {
    for (bool firstPass = true;; firstPass = false) {
        if (!firstPass) {
            uint previousData;
            InterlockedAdd(data[0], 1u, previousData);
            if (previousData >= 5u) break;
        }
        continue;
    }
}
