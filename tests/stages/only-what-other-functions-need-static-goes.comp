// GLSL entry points: only what other functions need is a static and it goes on the way back.
#version 460
layout(local_size_x = 8) in;
layout(binding = 0) buffer B { uint w[]; };

uint lane() {
    return gl_LocalInvocationIndex;
}

void main() {
    w[lane()] = gl_WorkGroupID.x;
}
