// Members without a packoffset follow all that have one, as in DXIL.
RWStructuredBuffer<uint> results : register(u0);

cbuffer Mixed : register(b1) {
    uint2 extent;
    uint level : packoffset(c0.z);
    uint layer;
    uint flags : packoffset(c0.x);
};

// Here the back ends agree.
cbuffer Trailing : register(b2) {
    uint first : packoffset(c0.y);
    uint second;
};

[numthreads(1, 1, 1)]
void main() {
    results[0] = extent.x;
    results[1] = layer;
    results[2] = level;
    results[3] = second;
}
