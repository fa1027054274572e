// Non-uniform indices: a macro keeps its non-uniform mark.

#define SLOT(i) NonUniformResourceIndex(i)
RWStructuredBuffer<uint> many[];

[numthreads(8, 1, 1)]
void main(uint3 id : SV_DispatchThreadID) {
    uint i = SLOT(id.x);
    many[i][0] = many[SLOT(id.y)][0];
}
