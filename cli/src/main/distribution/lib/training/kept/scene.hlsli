// Shaders that use one header in different ways, which takes the paths that keeping headers has in a real project.
#pragma once
#define BLEND(a, b) lerp(a, b, 0.5)
#define UNUSED(x) rsqrt(x)
#define COUNT 4

struct Light {
    float3 colour;
    float weights[COUNT];
};

StructuredBuffer<Light> lights : register(t0);
RWTexture2D<uint> depth : register(u1);
Texture2D<float> maps[] : register(t2);

template <typename T>
T twice(T x) { return x + x; }

template <typename T>
T never(T x) { return x; }

float wrap(float x) { return fmod(twice(x), 2); }

float fetch(Texture2D<float> map) { return map[uint2(0, 0)]; }

void reject(float x) { clip(x); }

void setFirst(out float2 v) { v.x = 1; }

float shine(uint i) {
#if defined(BRIGHT)
    return lights[i].weights[0];
#elif LEVEL == 2
    return lights[i].weights[1];
#elif defined(DARK)
    return 0;
#else
    return lights[i].colour.x;
#endif
}
