// With listed permutations, a condition that all answer alike stays, and a branch that none takes is an error and a comment.

#version 450

#define CURVE 1

#ifndef THREADS
#define THREADS 64
#endif
layout(std430, binding = 0) buffer LevelsBlock { float levels[]; };

#ifdef COUNTING
#error this branch was not ported
// It has another entry point.
#endif

layout(local_size_x = THREADS) in;

void main() {
    uint id = gl_GlobalInvocationID.x;
    float level = levels[id];
#if BLOOM
#error this branch was not ported
//     level += saturate(level - 1);
#endif
#if CURVE == 0
#error this branch was not ported
//     level = saturate(level);
#elif CURVE == 1 // Reinhard
    level /= 1.0 + level;
#else
#error this branch was not ported
//     level = frac(level);
#endif
#if defined(NOISE)
#error this branch was not ported
//     level += frac(id * 0.618) / 255;
#elif defined(DITHER)
    level += (id & 1u) / 255.0;
#endif

// This branch was not ported:
// #if __HLSL_VERSION < 2021
//     level = level > 1 ? 1 : level;
// #endif
    levels[id] = level;
}
