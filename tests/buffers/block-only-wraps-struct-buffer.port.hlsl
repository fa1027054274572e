// Blocks: a block that only wraps a struct is a buffer of it.
struct S { float x; };
ConstantBuffer<S> scene : register(b0);

[numthreads(8, 1, 1)]
void main() {
    float x = scene.x;
}
