// Image formats: a stated format stays.

[[vk::image_format("rgba8")]] RWTexture2D<float4> t;
[numthreads(8, 1, 1)]
void main(uint3 id : SV_DispatchThreadID) {
    t[id.xy] += 1;
}
