Texture2D<float4> images[4] : register(t0);
SamplerState filtering : register(s4);

[shader("pixel")]
[earlydepthstencil]
float4 main(centroid float2 uv : TEXCOORD0, nointerpolation uint which : TEXCOORD1) : SV_Target {
    float4 colour = images[NonUniformResourceIndex(which)].Sample(filtering, uv);
    clip(colour.a - 0.5);
    precise float weight = colour.r * colour.g + ddx(uv.x);
    return which > 1 ? colour : weight;
}

// differs: layout(early_fragment_tests) in; =>
// differs: centroid in => in
// differs: centroid in => flat in
// unproved: nonuniformEXT(which) => which
// unproved: demote; => discard;
// unproved: precise float => float
// unproved: dFdx => dFdy
// unproved: result = which => gl_FragDepth = 0.5; result = which
// unproved: ? colour => ? texture(sampler2D(images[nonuniformEXT(which)], filtering), uv)
// unproved: filtering), uv) => filtering), uv, 1.0)
// unproved: location = 0) out => location = 1) out
