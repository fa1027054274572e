// Barriers: a fence does not wait.
#version 460
layout(local_size_x = 8) in;
shared uint s;

void main() {
    groupMemoryBarrier();
    s = 1u;
    memoryBarrierShared();
}
