// Hull shaders: the first invocation's work becomes the patch function.
#version 460
layout(vertices = 3) out;
layout(location = 0) in float n[];
layout(location = 0) out float o[];
layout(binding = 0) buffer B { uint count[]; };

void main() {
    o[gl_InvocationID] = n[gl_InvocationID];
    barrier();
    if (gl_InvocationID == 0) {
        gl_TessLevelInner[0] = o[1] + n[gl_InvocationID];
    }
}
