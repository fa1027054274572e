// Blocks on the way back: an only member becomes the array.

#version 450

layout(std430, binding = 0) buffer S { uint a[]; } s;

layout(local_size_x = 1) in;

void main() {
    uint n;
    n = s.a.length();
    s.a[0] = s.a[n - 1u];
}
