// Stored values: a typed place is passed as it is.
RWStructuredBuffer<uint> w : register(u0); // GLSL block B

void twice(inout uint x) {
    x *= 2u;
}

[numthreads(8, 1, 1)]
void main() {
    twice(w[1]);
    w[2]++;
}
