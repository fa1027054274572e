// Group sizes: derivatives group the invocations.

[numthreads(8, 1, 1)]
void main(uint3 id : SV_DispatchThreadID) {
    float d = ddx((float)id.x);
}
