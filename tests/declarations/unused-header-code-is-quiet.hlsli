float mantissa(float x) {
    float exponent;
    return frexp(x, exponent);
}

template<typename T> T traced(T x) {
    printf("traced");
    return x;
}

int tracedOne() { return traced(1); }
