// An attribute that HLSL cannot say is a warning, one that glslang ignores a note, and a mere hint neither.
RWStructuredBuffer<uint> words : register(u0); // GLSL block Words

[numthreads(1, 1, 1)]
void main() {
    for (uint i = 0u; i < 4u; i++) words[i] = i;
}
