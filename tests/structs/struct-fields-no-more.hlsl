// Empty structs: a struct with fields gets no more.

struct S { int a; };

[numthreads(8, 1, 1)]
void main() {
    S s;
}
