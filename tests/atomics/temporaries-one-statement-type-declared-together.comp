// Temporaries of atomics: temporaries of one statement and type are declared together.
#version 460
layout(local_size_x = 8) in;
shared uint u;
shared int s;
uint a;

void main() {
    a = atomicAdd(u, 1u) + uint(atomicAdd(s, 1)) + atomicOr(u, 2u);
}
