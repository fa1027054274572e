// Buffers: a struct of one constant buffer is its block.

struct View { float4 eye; };
ConstantBuffer<View> view;

[numthreads(8, 1, 1)]
void main() {
    float4 eye = view.eye;
}
