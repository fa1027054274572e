// Names of blocks: a named member keeps its length where a struct can hold it.
struct A { uint few[6]; };
RWStructuredBuffer<A> a : register(u0);
struct B { uint many; };
RWStructuredBuffer<B> b : register(u1);

[numthreads(8, 1, 1)]
void main() {
    a[0].few[1] = b[2].many;
}
