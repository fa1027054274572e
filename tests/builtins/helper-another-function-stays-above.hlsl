// Where helpers stand: the helper of another function stays above that.

RWStructuredBuffer<uint> data : register(u0);

float digits(float x) {
    return log10(x);
}

[numthreads(1, 1, 1)]
void main() {
    data[0] = digits(2);
}
