// Shifts and remainders: a constant remainder stays constant.

#version 450

const int K = -7 - -7 / 4 * 4;

layout(local_size_x = 8) in;

void main() {}
