// Control flow: an end that cannot be reached is left alone.

int f(int k) {
    switch (k) {
        case 0:
            return 1;
        default:
            if (k > 0) return 2;
            else return 3;
    }
}

[numthreads(8, 1, 1)]
void main() {
    f(1);
}
