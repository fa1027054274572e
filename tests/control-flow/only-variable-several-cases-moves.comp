// Variables of a switch: only a variable of several cases moves.
#version 460
layout(local_size_x = 8) in;
int k;

void main() {
    switch (k) {
        case 0:
            int n = 1;
            const int M = 2;
        case 1:
            n = M;
            int own = n;
            k = own;
    }
}
