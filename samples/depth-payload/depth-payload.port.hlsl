// Rasterises points without a depth buffer. Depth fills the high half of a 64-bit word and colour the
// low half, so one atomic maximum is the depth test and the colour write together.

#define SIDE 4u

struct Point {
    uint2 pixel;
    uint depth; // reversed: nearer is larger
    uint colour;
};

cbuffer Params : register(b0) { uint pointCount; };
StructuredBuffer<Point> points : register(t1); // GLSL block Points
RWStructuredBuffer<uint64_t> frame : register(u2); // GLSL block Frame
RWStructuredBuffer<uint> coveredPixels : register(u3); // GLSL block Statistics

[numthreads(32, 1, 1)]
void main(uint3 globalInvocationId : SV_DispatchThreadID) {
    if (globalInvocationId.x >= pointCount) {
        return;
    }
    Point splat = points[globalInvocationId.x];
    uint pixel = (splat.pixel.y % SIDE) * SIDE + splat.pixel.x % SIDE;
    uint64_t word = (uint64_t(splat.depth) << 32) | uint64_t(splat.colour);

    // Exactly one point finds a pixel still cleared.
    if (word != 0ull) {
        uint64_t previousFrame;
        InterlockedMax(frame[pixel], word, previousFrame);
        if (previousFrame == 0ull) {
            InterlockedAdd(coveredPixels[0], 1u);
        }
    }
}
