// Views of one binding with the same elements are one structured buffer. Views with different elements need a raw one.
RWStructuredBuffer<float2> source : register(u0); // GLSL block Source
RWByteAddressBuffer singles : register(u1); // GLSL block Singles

[numthreads(4, 1, 1)]
void main(uint i : SV_GroupIndex) {
    uint madeCount;
    uint stride;
    source.GetDimensions(madeCount, stride);
    source[i] = source[i].yx * singles.Load<float2>(i * 8u) + float(int(madeCount));
    singles.Store<float>((i + 8u) * 4u, source[i].x);
}
