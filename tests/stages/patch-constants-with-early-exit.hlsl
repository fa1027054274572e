// HLSL entry points: patch constants follow the control points.
// atomport: --stage hull

struct Point { float3 p : POSITION; };
struct Patch {
    float outer[3] : SV_TessFactor;
    float inner : SV_InsideTessFactor;
    float3 mid : MID;
};

Patch levels(OutputPatch<Point, 3> done) {
    Patch c;
    for (int i = 0; i < 3; i++) c.outer[i] = 2;
    c.inner = 3;
    c.mid = done[2].p;
    return c;
}

[domain("tri")] [partitioning("fractional_odd")] [outputtopology("triangle_cw")]
[outputcontrolpoints(3)] [patchconstantfunc("levels")]
Point hs(InputPatch<Point, 3> points, uint i : SV_OutputControlPointID) {
    if (i == 0) return points[1];
    return points[i];
}

[domain("tri")]
float4 ds(Patch c, const OutputPatch<Point, 3> points) : SV_Position {
    return float4(c.mid + points[1].p, 1);
}
