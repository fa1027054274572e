// Built-ins that GLSL lacks: a square may be of a negative number.

#version 450

layout(std140, binding = 0) uniform C {
    float x;
};

layout(local_size_x = 8) in;

void main() {
    float a = x * x;
    float b = pow(abs(x), 2.0);
}
