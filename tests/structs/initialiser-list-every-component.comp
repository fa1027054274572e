// Constructors of structs and arrays: an initialiser is a list with every component.
#version 460
layout(local_size_x = 8) in;
struct Hit {
    float t;
    vec2 at;
};
Hit a, b;
bool near;

void main() {
    Hit hits[2] = Hit[](Hit(1, vec2(0.0)), a);
}
