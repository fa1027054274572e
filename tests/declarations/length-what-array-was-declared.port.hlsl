// Compile-time constants: a length is what the array was declared with.
static const int TAPS = 5;
static float taps[TAPS];

[numthreads(8, 1, 1)]
void main() {
    int n = TAPS;
}
