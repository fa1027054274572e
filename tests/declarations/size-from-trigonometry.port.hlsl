// An array's size may come from any function whose last digits do not matter to it.
RWStructuredBuffer<int> lengths : register(u0); // GLSL block Lengths
static const int BLENDED = int(lerp(2.0, 6.0, 0.5));

[numthreads(1, 1, 1)]
void main() {
    float taps[7];
    float weights[4];
    lengths[0] = 7;
    lengths[1] = 4;
}
