// Control points and patch constants link in any order, and past those that the next stage leaves out.
// atomport: --all-entries
struct Point { float3 at : PLACE; float weight : WEIGHT; };
struct Weighted { float weight : WEIGHT; float3 at : PLACE; };
struct Placed { float3 at : PLACE; };
struct Patch { float edges[2] : SV_TessFactor; float3 bend : BEND; };

Point VSMain(float4 corner : POSITION) {
    Point output = { corner.xyz, corner.w };
    return output;
}

Patch divide() {
    Patch patch = { 1, 8, 0, 1, 0 };
    return patch;
}

[domain("isoline")] [partitioning("integer")] [outputtopology("line")] [outputcontrolpoints(2)] [patchconstantfunc("divide")]
Weighted HSMain(InputPatch<Weighted, 2> points, uint index : SV_OutputControlPointID) {
    return points[index];
}

[domain("isoline")]
float4 DSMain(Patch patch, float2 uv : SV_DomainLocation, const OutputPatch<Placed, 2> points) : SV_Position {
    return float4(lerp(points[0].at, points[1].at, uv.x) + patch.bend, 1);
}
