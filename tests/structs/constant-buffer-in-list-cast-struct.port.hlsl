// Constructors of structs and arrays: a constant buffer in a list is cast to its struct.
struct A { int x; };
struct C { A a; };
ConstantBuffer<A> one : register(b0);

[numthreads(8, 1, 1)]
void main() {
    C c = { (A)one };
}
