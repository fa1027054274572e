// The member after RADII gets an offset. Nothing depends on the length of the array that ends its block.
#define RADII 3
#define COLORS 2
cbuffer Rings : register(b0) { float radii[RADII] : packoffset(c0); float width : packoffset(c3); };
cbuffer Palette : register(b1) { float4 colors[COLORS]; };
RWStructuredBuffer<float4> results : register(u2); // GLSL block Results

[numthreads(1, 1, 1)]
void main() {
    results[0] = colors[1] * radii[1] * width;
}
