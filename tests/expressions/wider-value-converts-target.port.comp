// Compound assignments: a wider value converts the target.

#version 450

layout(std430, binding = 0) buffer NBlock { int n[]; };

layout(local_size_x = 8) in;

void main() {
    n[0] = int(n[0] * 0.5);
}
