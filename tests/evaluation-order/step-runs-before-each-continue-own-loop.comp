// Statements within expressions: a step runs before each continue of its own loop.
#version 450
layout(local_size_x = 1) in;
layout(binding = 0) buffer Data { uint data[]; };

void main() {
    for (uint i = 0u; i < 4u; i += atomicAdd(data[0], 1u)) {
        if (i == 1u) continue;
        while (data[1]++ < 9u) continue;
    }
}
