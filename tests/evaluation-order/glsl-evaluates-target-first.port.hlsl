// Assignments: GLSL evaluates the target first.
RWStructuredBuffer<uint> data : register(u0); // GLSL block Data

[numthreads(1, 1, 1)]
void main() {
    uint i = 0u;
    uint index = i;
    data[index] = i++;
}
