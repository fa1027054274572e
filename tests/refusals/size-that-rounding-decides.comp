// The sine is a half but for rounding, so that the size is 4 or 5 as the compiler computes it.
#version 450
layout(local_size_x = 1) in;

void main() {
    float taps[int(10.0 * sin(radians(30.0)))];
}
