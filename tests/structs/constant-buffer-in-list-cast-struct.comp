// Constructors of structs and arrays: a constant buffer in a list is cast to its struct.
#version 460
layout(local_size_x = 8) in;
struct A { int x; };
struct C { A a; };
layout(binding = 0) uniform OneBlock { A one; };

void main() {
    C c = C(one);
}
