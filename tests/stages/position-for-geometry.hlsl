// POSITION that a geometry shader reads, and VPOS that a stage writes, are ordinary values.
// atomport: --all-entries
struct Dot {
    float4 at : SV_Position;
    float3 inView : VPOS;
};

float4 VSMain(float4 corner : POSITION) : POSITION {
    return corner;
}

[maxvertexcount(1)]
void GSMain(point float4 corner[1] : POSITION, inout PointStream<Dot> dots) {
    Dot next;
    next.at = corner[0];
    next.inView = corner[0].xyz;
    dots.Append(next);
}

float4 PSMain(float3 inView : VPOS) : SV_Target {
    return inView.xyzz;
}
