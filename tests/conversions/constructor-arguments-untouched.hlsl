// Conversions: a constructor's arguments are untouched.

[numthreads(8, 1, 1)]
void main(uint3 id : SV_DispatchThreadID) {
    float3 v = float3(id.xy, 1);
}
