#ifndef INCLUDED_LENS_HLSLI
#define INCLUDED_LENS_HLSLI

#ifdef __cplusplus
using float3 = float[3];
#endif

struct Lit { vec3 normal; };
layout(std140, binding = 0) uniform Globals {
    float focalLength;
};

// Blends two values of any type.
// template<typename T>
// T halfway(T a, T b) { return (a + b) / 2; }

float halfway(float a, float b) { return (a + b) / 2.0; }

void cut(float depth) { if (halfway(depth, focalLength) < 0.0) discard; }

#endif
