// Images: four channels at signed coordinates are untouched.

RWTexture2D<float4> t;

[numthreads(8, 1, 1)]
void main() {
    int2 p = 1;
    t[p] = t[p.yx];
}
