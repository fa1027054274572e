// Intrinsics: only names that differ change.
static float x;

[numthreads(8, 1, 1)]
void main() {
    x = frac(x) + rsqrt(x) + floor(x);
}
