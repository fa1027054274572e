#version 450

// What a shader does not use of a header is not read: its comments go with it, and a mistake in it stops nothing.
// Tallies.

layout(std140, binding = 0) uniform Limits
{
    uint most;
};

// The least that is counted.
const uint LEAST = 1u;

// Keeps a value in range.
uint clamped(uint value) { return clamp(value, LEAST, most); } // both ends count

layout(std430, binding = 1) buffer TotalBlock { uint total; };

layout(local_size_x = 64) in;

void main()
{
    uint index = gl_LocalInvocationIndex;
    atomicAdd(total, clamped(index));
}
