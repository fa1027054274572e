// Statements within expressions: lifting keeps order and conditions.
#version 450
layout(local_size_x = 1) in;
layout(binding = 0) buffer Data { uint data[]; };

void main() {
    switch (atomicAdd(data[0], 1u) + 1u) {
        default:
            break;
    }
}
