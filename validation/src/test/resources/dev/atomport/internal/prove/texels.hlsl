RWTexture2D<float4> image : register(u0);
RWByteAddressBuffer nodes : register(u1);

[numthreads(8, 1, 1)]
void main(uint3 at : SV_DispatchThreadID) {
    image[at.xy].zx = float2(1, 2);
    nodes.Store2(8 * (at.x - 1), at.yz);
}

// unproved: texel.zx => texel.xz
// unproved: imageLoad(image, at) => vec4(0)
// unproved: - 8u => - 16u
