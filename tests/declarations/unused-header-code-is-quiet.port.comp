#version 450

// Only the functions of a header that the port has are warned of.
layout(std430, binding = 0) buffer ValuesBlock { float values[]; };

float traced(float x) {
    return x;
}

layout(local_size_x = 1) in;

void main() { values[0] = traced(values[1]); }
