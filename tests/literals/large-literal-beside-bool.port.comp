#version 450

// Beside a bool, a built-in takes a literal as an int, so that all ones are -1. Beside a uint they are the largest.
layout(std430, binding = 0) buffer ResultsBlock { uint results[]; };

layout(local_size_x = 1) in;

void main() {
    bool set = results[0] == 1u;
    results[1] = min(int(0xFFFFFFFFu), int(set));
    results[2] = min(0xFFFFFFFFu, results[0]);
}
