// Statements within expressions: only a call that touches memory is held.
#version 450
layout(local_size_x = 1) in;
layout(binding = 0) buffer Data { uint data[]; };

uint pure() {
    return 1u;
}

uint reading() {
    return data[0];
}

void main() {
    uint a = pure() + atomicAdd(data[0], 1u);
}
