// Constructors of structs and arrays: only a choice of structs becomes an if.
#version 460
layout(local_size_x = 8) in;
struct Hit {
    float t;
    vec2 at;
};
Hit a, b;
bool near;

void main() {
    Hit h = near ? a : b;
    float t = near ? a.t : b.t;
}
