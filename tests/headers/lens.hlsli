#pragma once

#ifdef __cplusplus
using float3 = float[3];
#endif

struct Lit { float3 normal : NORMAL; };

float focalLength;

// Blends two values of any type.
template<typename T>
T halfway(T a, T b) { return (a + b) / 2; }

void cut(float depth) { clip(halfway(depth, focalLength)); }
