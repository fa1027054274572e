// The launcher ports the shaders of this directory to learn which classes to archive, so they use a little of everything.
#pragma once
#define LANES 8
#define SQUARE(x) ((x) * (x))

struct Item {
    float3 position;
    uint flags;
};

cbuffer Frame : register(b0) {
    float4x4 transform;
    float2 scale;
    uint count;
};
