// Stored values: a matrix is built vector by vector unless it reads the buffer.
struct B {
    row_major float2x4 m;
    float x;
};
RWStructuredBuffer<B> b : register(u0);

[numthreads(8, 1, 1)]
void main() {
    b[0].m[0].xy = float2(1.0, 2.0);
    b[0].m[1].xy = float2(3.0, 4.0);
}
