// DXC's SPIR-V does not lay out an array of arrays of matrices, so the block is read by offset.
// compiler: dxil spirv
RWByteAddressBuffer Grid : register(u0); // GLSL block Grid
static const uint turns = 0u, corner = 64u; // The byte offset of each member of Grid.

[numthreads(1, 1, 1)]
void main() {
    Grid.Store<float>(corner, Grid.Load<float>(turns + 32 + 4));
}
