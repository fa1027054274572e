// Writes to split members: a plain element is passed as it is.

RWStructuredBuffer<float> f;

void twice(inout float x) {
    x *= 2;
}

[numthreads(8, 1, 1)]
void main() {
    twice(f[0]);
}
