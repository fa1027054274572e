// Images: a format that DXC would not infer is stated.
[[vk::image_format("rgba8snorm")]] RWTexture2D<snorm float4> a : register(u0);
[[vk::image_format("unknown")]] RWTexture3D<float4> b : register(u1);

[numthreads(8, 1, 1)]
void main() {}
