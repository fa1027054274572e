// Resource parameters: textures stay parameters.

Texture2D t;
SamplerState s;
RWStructuredBuffer<float4> o;

float4 tap(Texture2D x, SamplerState y) {
    return x.SampleLevel(y, 0, 0);
}

[numthreads(8, 1, 1)]
void main() {
    o[0] = tap(t, s);
}
