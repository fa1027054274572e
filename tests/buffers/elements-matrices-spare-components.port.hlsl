// Blocks: elements and matrices get spare components.
RWStructuredBuffer<uint4> points : register(u0); // GLSL block A
struct B {
    row_major float3x4 turn;
    float3 axis;
};
RWStructuredBuffer<B> b : register(u1);

[numthreads(8, 1, 1)]
void main() {
    points[0].xyz = points[1].xyz;
    b[0].axis = mul(b[0].turn[1].xyz, (float3x3)b[0].turn);
}
