// Barriers: two waits stay two.
#version 460
layout(local_size_x = 8) in;
shared uint s;

void main() {
    barrier();
    barrier();
}
