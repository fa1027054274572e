// Stored values: a matrix is built vector by vector unless it reads the buffer.
struct B {
    row_major float2x4 m;
    float x;
};
RWStructuredBuffer<B> b : register(u0);

[numthreads(8, 1, 1)]
void main() {
    float2x2 value = float2x2(b[0].m[1].xy, b[0].m[0].xy);
    b[0].m[0].xy = value[0];
    b[0].m[1].xy = value[1];
}
