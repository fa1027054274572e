// -Zpr makes row-major whatever has no order from a qualifier or a pragma, a structured buffer's elements too.
// atomport: -Zpr
typedef float2x2 Turn;
template <typename T> struct Box { T held; };
cbuffer Camera : register(b0) {
    float2x2 plain;
    column_major float2x2 stated;
    Box<float2x2> boxed;
#pragma pack_matrix(column_major)
    Turn underPragma;
};
StructuredBuffer<float2x2> elements : register(t1);
RWStructuredBuffer<float> picked : register(u2);

[numthreads(1, 1, 1)]
void main() {
    picked[0] = plain[0][1];
    picked[1] = stated[0][1];
    picked[2] = boxed.held[0][1];
    picked[3] = underPragma[0][1];
    picked[4] = elements[0][0][1];
}
