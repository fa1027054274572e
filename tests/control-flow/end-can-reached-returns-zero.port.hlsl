// Control flow: an end that can be reached returns zero.

int f(int k) {
    while (true) {
        if (k > 0) break;
        return 1;
    }
    return 0;
}

[numthreads(8, 1, 1)]
void main() {
    f(1);
}
