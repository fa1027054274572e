// Arguments: an argument that a later one changes is copied.

#version 450

int add(int first, int second) {
    return first + second;
}

layout(local_size_x = 8) in;

void main() {
    int i = 0;
    int second = i++;
    i = add(i, second);
}
