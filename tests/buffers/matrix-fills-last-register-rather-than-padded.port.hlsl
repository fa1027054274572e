// Blocks: a matrix fills its last register rather than be padded.
struct U {
    row_major float3x4 m;
    float after;
};
ConstantBuffer<U> u : register(b0);

[numthreads(8, 1, 1)]
void main() {}
