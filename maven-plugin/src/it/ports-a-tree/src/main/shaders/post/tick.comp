#version 450

layout(local_size_x = 1) in;
layout(binding = 0) buffer Clock { uint ticks; };

void main() {
    atomicAdd(ticks, 1u);
}
