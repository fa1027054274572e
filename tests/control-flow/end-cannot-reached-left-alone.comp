// Control flow: an end that cannot be reached is left alone.
#version 460
layout(local_size_x = 8) in;

int f(int k) {
    switch (k) {
        case 0:
            return 1;
        default:
            if (k > 0) return 2;
            else return 3;
    }
}

void main() {
    f(1);
}
