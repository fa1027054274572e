#pragma once

#include "frame.h"

struct Particle {
    float3 position;
    float life;
    float3 velocity;
    uint size; // a half
};

ConstantBuffer<Frame> frame : register(b0);

uint packSize(float size) {
    return f32tof16(size);
}

// One step of Euler's method.
template<typename T>
T advance(T value, T rate) {
    return value + rate * frame.seconds;
}
