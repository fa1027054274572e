// Compile-time constants: only what C++ cannot compute is folded.
static const int2 SIZE = int2(3, 5);
static const int PAD = 2;
groupshared float a[5 + PAD];

[numthreads(8, 1, 1)]
void main() {
    int x = SIZE.x;
}
