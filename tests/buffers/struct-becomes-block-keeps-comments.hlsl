// Buffers: a struct that becomes its block keeps its comments.

// Above.
struct View {
    float4 eye; // Beside.
};
// Bound.
ConstantBuffer<View> view;

[numthreads(8, 1, 1)]
void main() {}
