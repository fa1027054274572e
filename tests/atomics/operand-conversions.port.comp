#version 450

// A float operand becomes unsigned, except for a minimum or maximum. The old value reaches a float as a signed integer.
layout(std430, binding = 0) buffer ResultsBlock { uint results[]; };
shared int level;

layout(local_size_x = 1) in;

void main() {
    level = 7;
    atomicAdd(level, 0);
    atomicAdd(level, 2);
    results[0] = level;

    results[1] = 7u;
    atomicMax(results[1], uint(-1));
    float before = int(atomicOr(results[1], 0u));
    results[2] = uint(before == -1.0);
}
