// Names of blocks: a buffer of offsets has the block's name.
RWStructuredBuffer<uint> Data : register(u0); // GLSL block Data

// Where each member starts in Data.
static const uint n = 0u;
static const uint list = 1u;

[numthreads(8, 1, 1)]
void main() {
    Data[n] = 1u;
}
