// Resources as values: a returned element is its index.

RWStructuredBuffer<uint> many[4];

RWStructuredBuffer<uint> get(uint i) {
    return many[i];
}

[numthreads(8, 1, 1)]
void main() {
    get(2)[0] = 1;
}
