// Blocks: a coherent member makes the buffer coherent.
#version 460
layout(local_size_x = 8) in;
layout(binding = 0) buffer B { coherent uint flag; } b;

void main() {
    b.flag = 1u;
}
