// Temporaries of atomics: a single temporary stays by its call.
#version 460
layout(local_size_x = 8) in;
shared uint u;
shared int s;
uint a;

void main() {
    a = 1u;
    atomicExchange(u, 1u);
}
