// Hull shaders: a shader without patch work keeps its body.
#version 460
layout(vertices = 3) out;
layout(location = 0) in float n[];
layout(location = 0) out float o[];
layout(binding = 0) buffer B { uint count[]; };

void main() {
    if (gl_InvocationID == 0) atomicAdd(count[0], 1u);
    o[gl_InvocationID] = n[gl_InvocationID];
}
