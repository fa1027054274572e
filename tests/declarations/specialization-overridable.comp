// Each specialization constant is one value that a macro of its name overrides, the group's size included.
// atomport:
// atomport given: --specialize WIDTH=8 --specialize 3=8
// compiler: dxil spirv
#version 450
#extension GL_EXT_control_flow_attributes : require
layout(local_size_x_id = 0, local_size_y_id = 1) in;
layout(constant_id = 0) const uint WIDTH = 4;
layout(constant_id = 2) const int ROUNDS = 3; // still specialized in Vulkan
layout(constant_id = 3) const uint ROWS = 1;
layout(constant_id = 4) const uint TAPS = 2;
const uint LANES = gl_WorkGroupSize.x * gl_WorkGroupSize.y;

// The offset of cells is computed for the default, so no macro overrides TAPS.
layout(binding = 0) buffer Cells { uint taps[TAPS]; uint cells[]; };
shared uint mirror[LANES];

void main() {
    uint held[ROWS / 4]; // empty until specialized
    uint lane = gl_LocalInvocationIndex;
    held[0] = 0;
    [[unroll]] for (int i = 0; i < ROUNDS; i++) held[0] += lane;
    mirror[lane] = held[0];
    barrier();
    if (lane < 4) cells[lane] = mirror[3 - lane] + taps[1];
}
