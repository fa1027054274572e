// Blocks: push constants keep their offsets.
struct Push {
    float taps[2];
    uint2 padding0;
    float4 tint;
};
[[vk::push_constant]] ConstantBuffer<Push> push;

[numthreads(8, 1, 1)]
void main() {}
