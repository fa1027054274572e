// Helpers: doubles are not computed in floats.
static double d;
static float f;

double floorDouble(double x) {
    uint low, high;
    asuint(x, low, high);
    int exponent = int(high >> 20 & 0x7FFu) - 1023;
    uint highMask = exponent < 0 ? 0x80000000u : ~(0xFFFFFu >> clamp(exponent, 0, 20));
    uint lowMask = exponent <= 20 ? 0u : ~0u << clamp(52 - exponent, 0, 31);
    double whole = asdouble(low & lowMask, high & highMask);
    return whole - double(whole > x);
}

[numthreads(8, 1, 1)]
void main() {
    d = floorDouble(d);
    f = floor(f);
}
