// Compound assignments: a wider value converts the target.

RWStructuredBuffer<int> n;

[numthreads(8, 1, 1)]
void main() {
    n[0] *= 0.5;
}
