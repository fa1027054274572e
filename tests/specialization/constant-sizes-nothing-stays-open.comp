// Specialization constants: a constant that sizes nothing stays open.
#version 460
layout(local_size_x = 8) in;
layout(constant_id = 3) const int N = 4;

void main() {
    int n = N;
}
