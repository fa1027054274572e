// Lookups: the reference joins the coordinate.
// atomport: --stage fragment

Texture2D<float> t;
SamplerComparisonState s;

void main(float4 p : SV_Position) {
    float lit = t.SampleCmp(s, p.xy, p.z);
}
