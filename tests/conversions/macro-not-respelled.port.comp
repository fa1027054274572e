// Conversions: a macro is not respelled.

#version 450

#define FOUR 4

layout(local_size_x = 8) in;

void main() {
    float x = FOUR;
    x = max(x, float(FOUR));
}
