#version 450

// __COUNTER__ counts its own expansions, in a header's unused functions too, and an argument is expanded once.
uint second() { return 1u; }
layout(std430, binding = 0) buffer MarksBlock { uint marks[]; };

#define TWICE(x) (x + x)

layout(local_size_x = 1) in;

void main() {
    marks[0] = 2u;
    marks[1] = TWICE(3);
    marks[2] = second() + 4u;
}
