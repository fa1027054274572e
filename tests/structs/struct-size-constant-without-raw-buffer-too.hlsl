// sizeof: a struct's size is a constant without a raw buffer too.

struct Node { uint next; };

[numthreads(8, 1, 1)]
void main() {
    uint bytes = sizeof(Node);
}
