// Equality: vectors give one bool.
static float2 a, b;

[numthreads(8, 1, 1)]
void main() {
    bool same = all(a == b) || any(a != b) || a.x == b.x;
}
