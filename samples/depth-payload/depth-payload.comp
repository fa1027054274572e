#version 450
#extension GL_EXT_shader_explicit_arithmetic_types_int64 : require
#extension GL_EXT_shader_atomic_int64 : require
// Rasterises points without a depth buffer. Depth fills the high half of a 64-bit word and colour the
// low half, so one atomic maximum is the depth test and the colour write together.

#define SIDE 4u

layout(local_size_x = 32) in;

struct Point {
    uvec2 pixel;
    uint depth; // reversed: nearer is larger
    uint colour;
};

layout(std140, binding = 0) uniform Params { uint pointCount; };
layout(std430, binding = 1) readonly buffer Points { Point points[]; };
layout(std430, binding = 2) buffer Frame { uint64_t frame[]; };
layout(std430, binding = 3) buffer Statistics { uint coveredPixels; };

void main() {
    if (gl_GlobalInvocationID.x >= pointCount) {
        return;
    }
    Point splat = points[gl_GlobalInvocationID.x];
    uint pixel = (splat.pixel.y % SIDE) * SIDE + splat.pixel.x % SIDE;
    uint64_t word = (uint64_t(splat.depth) << 32) | uint64_t(splat.colour);

    // Exactly one point finds a pixel still cleared.
    if (word != 0ul && atomicMax(frame[pixel], word) == 0ul) {
        atomicAdd(coveredPixels, 1u);
    }
}
