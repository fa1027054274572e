// DXIL's frexp gives a mantissa without a sign. There is nothing to warn of where the number has none.
RWStructuredBuffer<uint> results : register(u0);

[numthreads(1, 1, 1)]
void main() {
    float number = results[0] - 6.0;
    float exponent;
    results[0] = frexp(number, exponent) == 0.75;
    results[1] = frexp(abs(number), exponent) == 0.75;
    results[2] = exponent;
}
