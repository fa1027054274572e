// Statements within expressions: globals that need statements are set in order as the entry begins.
#version 450
layout(local_size_x = 1) in;
layout(binding = 0) buffer Data { uint data[]; };
uint first = atomicAdd(data[0], 1u) + 1u;
uint second = first;
uint third = 3u;

void main() {
    data[1] = third;
}
