// Helpers: a helper is declared once for each type.
#version 460
layout(local_size_x = 8) in;
vec2 v;

void main() {
    v = mod(v, v) + mod(v.yx, v);
    v.x = mod(v.x, 2.0);
}
