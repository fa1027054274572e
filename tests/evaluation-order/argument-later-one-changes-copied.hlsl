// Arguments: an argument that a later one changes is copied.

int add(int first, int second) {
    return first + second;
}

[numthreads(8, 1, 1)]
void main() {
    int i = 0;
    i = add(i, i++);
}
