// Outside a function's domain Direct3D gives a NaN or an infinity, and an angle at the origin.
// atomport: --exact
StructuredBuffer<float> inputs : register(t0);
RWStructuredBuffer<int> results : register(u1);

[numthreads(1, 1, 1)]
void main() {
    float zero = inputs[0];
    float negative = inputs[1];
    results[0] = sqrt(negative) + 5;
    results[1] = log2(zero);
    results[2] = rsqrt(zero);
    results[3] = pow(zero, negative);
    results[4] = acos(negative) + 5;
    results[5] = atan2(zero, zero) * 100;
    results[6] = pow(negative, 2);
}
