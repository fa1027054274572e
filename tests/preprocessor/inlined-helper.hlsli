#define FAST_MATH 1

float fog(float depth) {
#if FAST_MATH
    return depth * 0.5;
#else
    return exp(depth);
#endif
}

float tint(float value) {
#ifdef WARM
    value *= 1.25;
#endif
    return value;
}

float unused(float value) { return -value; }
