// Shifts and remainders: a counter that the loop changes is not bounded.

#version 450

layout(std430, binding = 0) buffer NBlock { int n[]; };

int remainder(int x, int y) {
    return x - y * (x / y);
}

layout(local_size_x = 8) in;

void main() {
    for (int i = 0; i < 8; i++) {
        i -= n[1];
        n[0] = remainder(i, 4);
    }
}
