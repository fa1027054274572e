// Specialization constants: a constant that sizes an array is frozen.
#version 460
layout(local_size_x = 8) in;
layout(constant_id = 3) const int N = 4;
const int TWICE = 2 * N;
shared uint a[TWICE];

void main() {}
