// Where helpers stand: a helper of the entry point stands above its group size.

RWStructuredBuffer<uint> data : register(u0);

[numthreads(1, 1, 1)]
void main() {
    float f = log10(data[0]);
}
