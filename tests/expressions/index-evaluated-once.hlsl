// Compound assignments: an index is evaluated once.

RWStructuredBuffer<int> n;

[numthreads(8, 1, 1)]
void main() {
    int i = 0;
    n[i++] %= 3;
}
