// A float becomes the nearest integer in range, and a NaN becomes 0, however the conversion is written.
// atomport: --exact
// atomport es: --exact --target es
StructuredBuffer<float> inputs : register(t0);
RWStructuredBuffer<int> signedResults : register(u1);
RWStructuredBuffer<uint> unsignedResults : register(u2);

static const int inRange = (int)2.5;

[numthreads(1, 1, 1)]
void main() {
    float large = inputs[0];
    float nan = inputs[1] / inputs[1];
    int3 each = int3(float3(large, -large, nan));
    signedResults[0] = each.x;
    signedResults[1] = each.y;
    signedResults[2] = each.z;
    signedResults[3] = inRange;
    signedResults[3] *= large;
    unsignedResults[0] = large;
    unsignedResults[1] = (uint)-large;
    unsignedResults[2] = nan;
    unsignedResults[3] = (uint)-4.0f;
}
