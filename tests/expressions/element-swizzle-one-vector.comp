// Swizzles: an element of a swizzle is one of the vector.
#version 460
layout(local_size_x = 8) in;
vec4 v;
int i;

void main() {
    v.xy[1] = 7.0;
    v.zx[i] = 1.0;
    v.xyz[i]++;
    v[i] = 0.0;
}
