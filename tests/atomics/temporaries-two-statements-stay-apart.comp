// Temporaries of atomics: temporaries of two statements stay apart.
#version 460
layout(local_size_x = 8) in;
shared uint u;
shared int s;
uint a;

void main() {
    a += atomicAdd(u, 1u);
    a += atomicOr(u, 2u);
}
