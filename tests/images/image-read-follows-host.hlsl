// Image formats: an image that is read follows the host.

RWTexture2D<float4> t;

[numthreads(8, 1, 1)]
void main(uint3 id : SV_DispatchThreadID) {
    t[id.xy] += 1;
}
