// Arguments: an argument that no other changes is not copied.

#version 450

int add(int first, int second) {
    return first + second;
}

layout(local_size_x = 8) in;

void main() {
    int i = 0, j = 0;
    i = add(j, i++);
}
