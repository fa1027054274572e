// Constructors of structs and arrays: a constructor outside an initialiser gets a variable.
#version 460
layout(local_size_x = 8) in;
struct Hit {
    float t;
    vec2 at;
};
Hit a, b;
bool near;

void main() {
    a = Hit(1.0, b.at);
}
