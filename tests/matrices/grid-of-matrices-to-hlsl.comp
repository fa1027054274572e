// DXC's SPIR-V does not lay out an array of arrays of matrices, so the block is read by offset.
// compiler: dxil spirv
#version 450
layout(local_size_x = 1) in;
layout(std430, binding = 0) buffer Grid { mat2 turns[2][2]; float corner; };

void main() {
    corner = turns[1][0][0][1];
}
