// HLSL has no coherent pointer, so words are read and written through one by atomics.
// compiler: spirv
#version 460
#extension GL_EXT_buffer_reference : require

layout(local_size_x = 64) in;
layout(buffer_reference, std430) buffer Words { uint words[]; };
layout(push_constant) uniform Push { Words table; };

void main() {
    coherent Words own = table;
    own.words[gl_LocalInvocationIndex] = 1u;
    memoryBarrierBuffer();
    barrier();
    own.words[64u + gl_LocalInvocationIndex] = own.words[63u - gl_LocalInvocationIndex];
}
