#version 430

// GLSL has no precise members, so the variable or the value takes the qualifier. In a buffer it means nothing.
// atomport: --target opengl
struct Sum {
    float total;
    uint count;
};

layout(std430, binding = 0) buffer SumsBlock { Sum sums[]; };
shared float carry;

void add(precise inout Sum sum, float a, float b) {
    sum.total += a * b;
}

layout(local_size_x = 1) in;

void main() {
    precise float value = sums[1].total * 3.0 + 1.0;
    carry = value;
    precise float value2 = carry * carry - 2.0;
    precise Sum sum = { value2, 1u };
    add(sum, carry, 2.0);
    sums[0] = sum;
    sums[1].total += carry * carry;
}
