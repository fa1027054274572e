// Views of one binding with the same elements are one structured buffer. Views with different elements need a raw one.
RWStructuredBuffer<float2> source : register(u0); // GLSL block Source
RWByteAddressBuffer singles : register(u1); // GLSL block Singles

float2 load_pairs(uint i) {
    return singles.Load<float2>(i * 8u);
}

void store_singles(uint i, float value) {
    singles.Store<float>(i * 4u, value);
}

[numthreads(4, 1, 1)]
void main(uint i : SV_GroupIndex) {
    uint madeCount;
    uint stride;
    source.GetDimensions(madeCount, stride);
    source[i] = source[i].yx * load_pairs(i) + float(int(madeCount));
    store_singles(i + 8u, source[i].x);
}
