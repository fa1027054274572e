// Stored values: a padded struct is read whole and written by members.
struct P {
    float m;
    uint padding0;
    float2 v;
};
RWStructuredBuffer<P> ps : register(u0); // GLSL block B

[numthreads(8, 1, 1)]
void main() {
    P p = ps[0];
    ps[1].m = p.m;
    ps[1].v = p.v;
}
