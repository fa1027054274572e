#version 450

// Each enumerator keeps its line and its comment, whether or not it states its value.
const uint Light_Point = 0u, // the default
    Light_Spot = 1u,
    Light_Area = 4u,
    Light_Sky = 5u;
layout(std430, binding = 0) buffer KindsBlock { uint kinds[]; };

layout(local_size_x = 1) in;

void main() {
    kinds[0] = Light_Spot + Light_Sky;
}
