// Shifts and remainders: an unknown sign needs the helper.

#version 450

layout(std430, binding = 0) buffer NBlock { int n[]; };

int remainder(int x, int y) {
    return x - y * (x / y);
}

layout(local_size_x = 8) in;

void main() {
    n[0] = remainder(n[1], 4);
}
