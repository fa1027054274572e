// Group sizes: group sizes of one go.

[numthreads(8, 1, 1)]
void main() {}
