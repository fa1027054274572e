// The order of declarations: the source's order and prototypes are untouched.
#version 450
layout(local_size_x = 1) in;
layout(binding = 0) buffer Data { uint data[]; };
uint late();

uint early() {
    return late();
}

uint unused() {
    return 2u;
}

uint late() {
    return 1u;
}

void main() {
    data[0] = early();
}
