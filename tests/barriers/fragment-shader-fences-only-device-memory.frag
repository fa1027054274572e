// Barriers: a fragment shader fences only device memory.
#version 460
layout(location = 0) out vec4 colour;

void main() {
    memoryBarrier();
}
