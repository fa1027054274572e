// Each specialization constant is one value that a macro of its name overrides, the group's size included.
// atomport:
// atomport given: --specialize WIDTH=8 --specialize 3=8
// compiler: dxil spirv
#ifndef groupSizeY
static const uint groupSizeY = 1u;
#endif
#ifndef WIDTH
static const uint WIDTH = 4;
#endif
#if defined(__spirv__) && !defined(ROUNDS)
[[vk::constant_id(2)]] const int ROUNDS = 3;
#elif !defined(ROUNDS)
static const int ROUNDS = 3; // still specialized in Vulkan
#endif
#ifndef ROWS
static const uint ROWS = 1;
#endif
static const uint TAPS = 2;
static const uint LANES = WIDTH * groupSizeY;

// The offset of cells is computed for the default, so no macro overrides TAPS.
RWStructuredBuffer<uint> Cells : register(u0); // GLSL block Cells
static const uint taps = 0u, cells = 2u; // Where each member starts in Cells.
groupshared uint mirror[LANES];

[numthreads(WIDTH, groupSizeY, 1)]
void main(uint localInvocationIndex : SV_GroupIndex) {
    uint held[ROWS / 4 > 0u ? ROWS / 4 : 1u]; // empty until specialized
    uint lane = localInvocationIndex;
    held[0] = 0;
    [unroll] for (int i = 0; i < ROUNDS; i++) held[0] += lane;
    mirror[lane] = held[0];
    GroupMemoryBarrierWithGroupSync();
    if (lane < 4) Cells[cells + lane] = mirror[3 - lane] + Cells[taps + 1];
}
