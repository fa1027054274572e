// Blocks: a struct that fits is left alone.
struct P {
    float3 at;
    float mass;
};
RWStructuredBuffer<P> ps : register(u0); // GLSL block B

[numthreads(8, 1, 1)]
void main() {
    ps[0] = ps[1];
}
