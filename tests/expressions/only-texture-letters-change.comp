// Swizzles: only texture letters change.
#version 460
layout(local_size_x = 8) in;
vec4 v;

void main() {
    v.ts = v.pq + v.rgb.gr;
}
