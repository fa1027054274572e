// Control flow: an end that can be reached returns zero.
#version 460
layout(local_size_x = 8) in;

int f(int k) {
    while (true) {
        if (k > 0) break;
        return 1;
    }
}

void main() {
    f(1);
}
