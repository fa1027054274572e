// Equality: structs and arrays get functions.
#version 460
layout(local_size_x = 8) in;
struct Hit {
    vec2 at;
    int ids[2];
};
Hit x, y;

void main() {
    bool other = x != y;
}
