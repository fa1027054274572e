// Names of blocks: a block of one struct is a struct.
struct S { float x; };
struct Setup { S s; };
RWStructuredBuffer<Setup> setup : register(u0);
struct block { S p; };
[[vk::push_constant]] ConstantBuffer<block> pushConstants : register(b0, space63);

[numthreads(8, 1, 1)]
void main() {
    setup[0].s.x = pushConstants.p.x;
}
