// Results: a struct is still returned.
#version 460
layout(local_size_x = 8) in;
struct S { int a[2]; };
S s;

S get() {
    return s;
}

void main() {
    get();
}
