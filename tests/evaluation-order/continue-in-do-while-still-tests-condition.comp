// Statements within expressions: a continue in do while still tests the condition.
#version 450
layout(local_size_x = 1) in;
layout(binding = 0) buffer Data { uint data[]; };

void main() {
    do {
        continue;
    } while (atomicAdd(data[0], 1u) < 5u);
}
