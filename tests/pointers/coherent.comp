// The members that a coherent pointer leads to are decorated, whatever their types. Others are not.
// compiler: spirv
#version 460
#extension GL_EXT_buffer_reference : require

layout(local_size_x = 8) in;

layout(buffer_reference, std430) coherent buffer Totals { uint done; vec2 sum; };
layout(buffer_reference, std430) coherent buffer Parts { vec2 parts[]; };
layout(buffer_reference, std430) buffer Queue { uint count; coherent vec2 items[]; };
layout(buffer_reference, std430) readonly buffer Inputs { vec2 values[]; };
layout(push_constant) uniform Push { Totals totals; Parts shares; Queue queue; Inputs inputs; };

void main() {
    uint i = gl_GlobalInvocationID.x;
    shares.parts[i] = inputs.values[i];
    memoryBarrierBuffer();
    if (atomicAdd(totals.done, 1u) == 7u) {
        memoryBarrierBuffer();
        totals.sum += shares.parts[0] + queue.items[0];
    }
}
