// Compile-time constants: a length is what the array was declared with.
#version 460
layout(local_size_x = 8) in;
const int TAPS = 5;
float taps[TAPS];

void main() {
    int n = taps.length();
}
