// Values that HLSL has no semantic for: the group count comes from the lowest free binding.
RWStructuredBuffer<uint> w : register(u0); // GLSL block B
cbuffer DispatchSize : register(b1) { uint3 groupCount; };

[numthreads(8, 1, 1)]
void main() {
    w[0] = groupCount.x;
}
