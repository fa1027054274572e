// Shifts and remainders: an unknown sign needs the helper.

RWStructuredBuffer<int> n;

[numthreads(8, 1, 1)]
void main() {
    n[0] = n[1] % 4;
}
