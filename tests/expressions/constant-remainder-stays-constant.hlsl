// Shifts and remainders: a constant remainder stays constant.

static const int K = -7 % 4;

[numthreads(8, 1, 1)]
void main() {}
