// Non-uniform indices: the non-uniform mark follows a variable.

RWStructuredBuffer<uint> many[];

[numthreads(8, 1, 1)]
void main(uint3 id : SV_DispatchThreadID) {
    uint i = NonUniformResourceIndex(id.x);
    many[i][0] = 1;
}
