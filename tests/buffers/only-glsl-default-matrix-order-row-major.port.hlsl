// Blocks: only GLSL's default matrix order is row major.
struct A { row_major float4x4 value; };
RWStructuredBuffer<A> columns : register(u0);
RWStructuredBuffer<float4x4> rows : register(u1); // GLSL block B

[numthreads(8, 1, 1)]
void main() {
    rows[0] = columns[0].value;
}
