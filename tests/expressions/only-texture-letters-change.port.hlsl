// Swizzles: only texture letters change.
static float4 v;

[numthreads(8, 1, 1)]
void main() {
    v.yx = v.zw + v.rgb.gr;
}
