// Swizzles: an element of a swizzle is one of the vector.
static float4 v;
static int i;

[numthreads(8, 1, 1)]
void main() {
    v.y = 7.0;
    v[int2(2, 0)[i]] = 1.0;
    v[i]++;
    v[i] = 0.0;
}
