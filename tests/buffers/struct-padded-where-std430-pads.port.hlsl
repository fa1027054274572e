// Blocks: a struct is padded where std430 pads.
struct P {
    float mass;
    uint padding0[3];
    float3 at;
    uint padding1;
};
RWStructuredBuffer<P> ps : register(u0); // GLSL block B

[numthreads(8, 1, 1)]
void main() {
    P p = { 1.0, (uint[3])0, (float3)2.0, 0u };
    ps[0].mass = p.mass;
}
