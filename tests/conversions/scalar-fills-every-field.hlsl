// Flat casts: a scalar fills every field.

struct S {
    uint a;
    float2 b[2];
};

[numthreads(8, 1, 1)]
void main() {
    S s = (S)0;
}
