// Assignments: GLSL evaluates the target first.
#version 450
layout(local_size_x = 1) in;
layout(binding = 0) buffer Data { uint data[]; };

void main() {
    uint i = 0u;
    data[i] = i++;
}
