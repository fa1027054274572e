// GLSL entry points: a local that names a system value becomes the parameter.
RWStructuredBuffer<uint> w : register(u0); // GLSL block B

[numthreads(8, 1, 1)]
void main(uint3 id : SV_DispatchThreadID) {
    w[id.x] = 1u;
}
