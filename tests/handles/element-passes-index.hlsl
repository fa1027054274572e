// Resource parameters: an element passes its index.

RWStructuredBuffer<uint> many[4];

void add(RWStructuredBuffer<uint> to) {
    to[0]++;
}

[numthreads(8, 1, 1)]
void main(uint3 id : SV_DispatchThreadID) {
    add(many[id.x]);
}
