#version 450

// A built-in of literals is itself a literal, so it has all the digits of a double that it initialises.
layout(std430, binding = 0) buffer ResultsBlock { uint results[]; };

layout(local_size_x = 1) in;

void main() {
    double least = min(0.3lf, 0.7lf);
    double root = 1.7320508075688772lf;
    float single = sqrt(3.0);
    results[0] = uint(least == 0.3lf);
    results[1] = uint(root == 1.7320508075688772lf);
    results[2] = uint(single < root);
}
