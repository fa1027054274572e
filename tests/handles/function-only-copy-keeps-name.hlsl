// Resource parameters: a function's only copy keeps its name.

RWStructuredBuffer<uint> a;
RWStructuredBuffer<uint> b;

void add(RWStructuredBuffer<uint> to) {
    to[0]++;
}

[numthreads(8, 1, 1)]
void main() {
    RWStructuredBuffer<uint> alias = b;
    add(alias);
}
