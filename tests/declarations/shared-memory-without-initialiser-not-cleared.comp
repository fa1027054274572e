// Shared memory: shared memory without an initialiser is not cleared.
#version 460
layout(local_size_x = 8) in;
shared uint total;

void main() {}
