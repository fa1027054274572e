// Intrinsics: only names that differ change.
#version 460
layout(local_size_x = 8) in;
float x;

void main() {
    x = fract(x) + inversesqrt(x) + floor(x);
}
