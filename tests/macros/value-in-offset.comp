// The member after RADII gets an offset. Nothing depends on the length of the array that ends its block.
#version 450
#define RADII 3
#define COLORS 2
layout(local_size_x = 1) in;
layout(std140, binding = 0) uniform Rings { float radii[RADII]; float width; };
layout(std140, binding = 1) uniform Palette { vec4 colors[COLORS]; };
layout(std430, binding = 2) buffer Results { vec4 results[]; };

void main() {
    results[0] = colors[1] * radii[1] * width;
}
