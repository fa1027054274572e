// Blocks: a coherent member makes the buffer coherent.
struct B { uint flag; };
globallycoherent RWStructuredBuffer<B> b : register(u0);

[numthreads(8, 1, 1)]
void main() {
    b[0].flag = 1u;
}
