// Direct3D would spread this array over a register for each element, so the block is words, and keeps its 28 bytes.
// atomport:
// atomport placed: --push-constant-register b1
// compiler: dxil spirv

struct Args {
    uint4 words[1];
    uint3 lastWords;
};

[[vk::push_constant]] ConstantBuffer<Args> args : register(b0, space63);
static const uint taps = 0u, scale = 24u; // The byte offset of each member of Args.
RWStructuredBuffer<uint> cells : register(u0); // GLSL block Cells
cbuffer Frame : register(b1) { uint tick; };

uint argsWord(uint offset) {
    return offset < 16u ? args.words[offset / 16u][offset / 4u % 4u] : args.lastWords[offset / 4u % 4u];
}

[numthreads(6, 1, 1)]
void main(uint localInvocationIndex : SV_GroupIndex) {
    cells[localInvocationIndex] = argsWord(taps + localInvocationIndex * 4u) * args.lastWords[scale / 4u % 4u] + argsWord(taps + 4) + tick;
}
