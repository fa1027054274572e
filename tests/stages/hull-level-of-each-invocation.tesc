// Hull shaders: what each invocation contributes is done in a loop.
#version 460
layout(vertices = 3) out;
layout(location = 0) in float n[];
layout(location = 0) out float o[];
layout(binding = 0) buffer B { uint count[]; };

void main() {
    gl_TessLevelOuter[gl_InvocationID] = 2.0;
}
