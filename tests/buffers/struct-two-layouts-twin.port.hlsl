// Stored values: a struct of two layouts gets a twin.
struct S { float a[6]; };

struct StoredS { float4 a[6]; };

struct A { S tight; };
RWStructuredBuffer<A> aBuffer : register(u0);
struct B { StoredS wide; };
RWStructuredBuffer<B> b : register(u1);

[numthreads(8, 1, 1)]
void main() {
    for (int i = 0; i < 6; i++) {
        aBuffer[0].tight.a[i] = b[0].wide.a[i].x;
    }
}
