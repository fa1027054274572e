// Arrays of resources: a resource array of one dimension stays.

RWStructuredBuffer<uint> row[3];

[numthreads(8, 1, 1)]
void main(uint3 id : SV_DispatchThreadID) {
    row[id.x][0] = 1;
}
