// Direct3D would spread this array over a register for each element, so the block is words, and keeps its 28 bytes.
// atomport:
// atomport placed: --push-constant-register b1
// compiler: dxil spirv
#version 450
layout(local_size_x = 6) in;
layout(push_constant) uniform Args { uint taps[6]; uint scale; } args;
layout(binding = 0) buffer Cells { uint cells[]; };
layout(binding = 1) uniform Frame { uint tick; };

void main() {
    cells[gl_LocalInvocationIndex] = args.taps[gl_LocalInvocationIndex] * args.scale + args.taps[1] + tick;
}
