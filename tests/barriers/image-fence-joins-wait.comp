// Barriers: a fence and a wait are joined.
#version 460
layout(local_size_x = 8) in;

void main() {
    memoryBarrierImage();
    barrier();
}
