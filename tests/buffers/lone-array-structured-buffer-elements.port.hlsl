// Blocks: a lone array is a structured buffer of its elements.
RWStructuredBuffer<uint> words : register(u1); // GLSL block Out
struct In { uint data; };
StructuredBuffer<In> source : register(t3, space2);

[numthreads(8, 1, 1)]
void main() {
    words[0] += source[1].data;
}
