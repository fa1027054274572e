// Helpers: a helper is declared once for each type.
static float2 v;

float2 floorMod(float2 x, float2 y) {
    return x - y * floor(x / y);
}

float floorMod(float x, float y) {
    return x - y * floor(x / y);
}

[numthreads(8, 1, 1)]
void main() {
    v = floorMod(v, v) + floorMod(v.yx, v);
    v.x = floorMod(v.x, 2.0);
}
