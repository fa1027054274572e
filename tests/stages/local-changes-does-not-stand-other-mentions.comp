// GLSL entry points: a local that changes does not stand for other mentions.
#version 460
layout(local_size_x = 8) in;
layout(binding = 0) buffer B { uint w[]; };

void main() {
    uint i = gl_LocalInvocationIndex;
    i++;
    w[i] = gl_LocalInvocationIndex;
}
