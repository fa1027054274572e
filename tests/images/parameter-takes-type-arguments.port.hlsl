// Images: a parameter takes the type of its arguments.
RWTexture2D<uint2> a : register(u0);
static uint4 v;

void put(RWTexture2D<uint2> to) {
    to[int2(1, 2)] = v.xy;
}

[numthreads(8, 1, 1)]
void main() {
    put(a);
}
