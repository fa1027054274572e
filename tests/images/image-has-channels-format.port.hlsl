// Images: an image has the channels of its format.
RWTexture2D<float> a : register(u0);
static int2 p;

[numthreads(8, 1, 1)]
void main() {
    a[p] = a[p];
    float4 all4 = float4(a[p], 0.0, 0.0, 1.0);
}
