// Resource parameters: a name for an element becomes its index.

RWStructuredBuffer<uint> many[4];

[numthreads(8, 1, 1)]
void main(uint3 id : SV_DispatchThreadID) {
    uint i = id.x;
    RWStructuredBuffer<uint> own = many[i++];
    own[0] = 1;
}
