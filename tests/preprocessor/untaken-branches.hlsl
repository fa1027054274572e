// With listed permutations, a condition that all answer alike stays, and a branch that none takes is an error and a comment.
#pragma kernel Tone CURVE=1 DITHER
#pragma kernel Tone CURVE=1
#ifndef THREADS
#define THREADS 64
#endif
RWStructuredBuffer<float> levels : register(u0);

#ifdef COUNTING
[numthreads(1, 1, 1)]
void Count() { levels[0] = 0; }
#endif

[numthreads(THREADS, 1, 1)]
void Tone(uint id : SV_DispatchThreadID) {
    float level = levels[id];
#if BLOOM
    level += saturate(level - 1);
#endif
#if CURVE == 0
    level = saturate(level);
#elif CURVE == 1 // Reinhard
    level /= 1 + level;
#else
    level = frac(level);
#endif
#if defined(NOISE)
    level += frac(id * 0.618) / 255;
#elif defined(DITHER)
    level += (id & 1) / 255.0;
#endif
#if __HLSL_VERSION < 2021
    level = level > 1 ? 1 : level;
#endif
    levels[id] = level;
}
