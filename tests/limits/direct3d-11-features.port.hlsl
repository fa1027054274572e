// What a Direct3D 11 device need not have is reported, once for each feature.
// atomport: --shader-model 5.0
RWTexture2D<float> depth : register(u0);
RWTexture2D<unorm float4> target : register(u1);
RWTexture2D<float2> motion : register(u2);
RWStructuredBuffer<double> means : register(u8); // GLSL block Means

[numthreads(1, 1, 1)]
void main() {
    target[(int2)0] = float4(depth[(int2)0], 0.0, 0.0, 1.0);
    target[(int2)1] = float4(motion[(int2)1], 0.0, 1.0);
    means[0] = means[1] / means[2];
}
