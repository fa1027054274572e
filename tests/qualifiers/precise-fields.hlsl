// GLSL has no precise members, so the variable or the value takes the qualifier. In a buffer it means nothing.
// atomport: --target opengl
struct Sum {
    precise float total;
    uint count;
};

RWStructuredBuffer<Sum> sums : register(u0);
groupshared precise float carry;

void add(inout Sum sum, float a, float b) {
    sum.total += a * b;
}

[numthreads(1, 1, 1)]
void main() {
    carry = sums[1].total * 3 + 1;
    Sum sum = {carry * carry - 2, 1};
    add(sum, carry, 2);
    sums[0] = sum;
    sums[1].total += carry * carry;
}
