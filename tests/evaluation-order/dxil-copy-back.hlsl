// DXC copies arguments back from left to right, and GLSL in any order, so one that overlaps an earlier one is copied by a statement.
RWStructuredBuffer<uint> results : register(u0);

void both(out uint first, out uint second) { second = 2; first = 1; }
void mixed(out float first, out uint second) { second = 4; first = 3; }

[numthreads(1, 1, 1)]
void main() {
    uint one;
    both(one, one);
    results[0] = one;
    mixed(one, one);
    results[1] = one;

    uint2 apart;
    both(apart.x, apart.y);
    results[2] = apart.x * 10 + apart.y;
}
