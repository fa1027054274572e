// Resource parameters: each buffer gets its copy.

RWStructuredBuffer<uint> a;
RWStructuredBuffer<uint> b;

void add(RWStructuredBuffer<uint> to, uint i) {
    to[i]++;
}

[numthreads(8, 1, 1)]
void main() {
    add(a, 1);
    add(b, 2);
}
