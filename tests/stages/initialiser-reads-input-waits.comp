// GLSL entry points: an initialiser that reads an input waits for it.
#version 460
layout(local_size_x = 8) in;
layout(binding = 0) buffer B { uint w[]; };
uint a = gl_LocalInvocationIndex;
uint b = a + 1u;
const uint c = 2u;

void main() {
    w[b] = c;
}
