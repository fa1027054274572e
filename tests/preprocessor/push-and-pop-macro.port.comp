#version 450

// pop_macro restores a definition, or the lack of one.
layout(std430, binding = 0) buffer ResultsBlock { uint results[]; };
#define STEP 2

#undef STEP
#define STEP 5
uint inner() { return STEP + 1; }

#undef STEP
#define STEP 2

layout(local_size_x = 1) in;

void main() {
    uint SPARE = 7u;
    results[0] = inner();
    results[1] = STEP + SPARE;
}
