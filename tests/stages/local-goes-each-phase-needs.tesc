// Hull shaders: a local goes to each phase that needs it.
#version 460
layout(vertices = 3) out;
layout(location = 0) in float n[];
layout(location = 0) out float o[];
layout(binding = 0) buffer B { uint count[]; };

void main() {
    float both = n[0];
    float one = n[1];
    gl_TessLevelOuter[3] = both + one;
    o[gl_InvocationID] = both;
}
