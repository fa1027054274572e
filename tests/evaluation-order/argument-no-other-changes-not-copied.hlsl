// Arguments: an argument that no other changes is not copied.

int add(int first, int second) {
    return first + second;
}

[numthreads(8, 1, 1)]
void main() {
    int i = 0, j = 0;
    i = add(j, i++);
}
