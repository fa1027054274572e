// Non-uniform indices: other indices stay uniform.

RWStructuredBuffer<uint> many[];

[numthreads(8, 1, 1)]
void main(uint3 id : SV_DispatchThreadID) {
    many[NonUniformResourceIndex(id.x)][0] = many[id.y][0];
}
