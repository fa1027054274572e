// Image formats: an assumed format is reported for ES.
// atomport: --target es

RWTexture2D<float4> t;

[numthreads(8, 1, 1)]
void main(uint3 id : SV_DispatchThreadID) {
    t[id.xy] = 1;
}
