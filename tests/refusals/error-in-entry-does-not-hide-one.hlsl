// Code that cannot be ported: an error in the entry does not hide one in what it calls.

void f() {
    a = 1;
}

void idle() {
    b = 1;
}

[numthreads(1, 1, 1)]
void main() {
    c = 1;
    f();
}
