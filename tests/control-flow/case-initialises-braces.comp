// Cases: a case that initialises gets braces.
#version 460
layout(local_size_x = 8) in;
int k;

void main() {
    switch (k) {
        case 0:
            int n = 1;
            k = n;
            break;
        default:
            break;
    }
}
