// Images: channels are cut and filled.

RWTexture2D<float2> t;

[numthreads(8, 1, 1)]
void main(uint3 id : SV_DispatchThreadID) {
    t[id.xy] = t[id.yx];
}
