// Buffers: the struct of a constant buffer stays if it is also a value.

struct View { float4 eye; };
ConstantBuffer<View> view;

[numthreads(8, 1, 1)]
void main() {
    View copy = view;
}
