// Compound assignments: an index is evaluated once.

#version 450

layout(std430, binding = 0) buffer NBlock { int n[]; };

int remainder(int x, int y) {
    return x - y * (x / y);
}

layout(local_size_x = 8) in;

void main() {
    int i = 0;
    int index = i++;
    n[index] = remainder(n[index], 3);
}
