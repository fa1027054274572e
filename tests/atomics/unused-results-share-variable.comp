// Temporaries of atomics: unused results share a variable.
#version 460
layout(local_size_x = 8) in;
shared uint u;
shared int s;
uint a;

void main() {
    if (a > 0u) atomicExchange(u, 1u);
    atomicExchange(s, 2);
}
