// Blocks: push constants keep their offsets.

struct Push { uint4 words[2]; };

[[vk::push_constant]] ConstantBuffer<Push> push : register(b0, space63);

// The byte offset of each member of Push.
static const uint taps = 0u;
static const uint tint = 16u;

[numthreads(8, 1, 1)]
void main() {}
