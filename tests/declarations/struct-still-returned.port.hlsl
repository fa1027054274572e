// Results: a struct is still returned.
struct S { int a[2]; };
static S s;

S get() {
    return s;
}

[numthreads(8, 1, 1)]
void main() {
    get();
}
