// Helpers: doubles are not computed in floats.
#version 460
layout(local_size_x = 8) in;
double d;
float f;

void main() {
    d = floor(d);
    f = floor(f);
}
