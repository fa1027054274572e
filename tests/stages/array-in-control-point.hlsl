// Mesa's OpenGL ES refuses an array in each control point, though glslang takes it.
// atomport: --target es
struct Point { float weights[2] : WEIGHTS; };
struct Levels { float edges[2] : SV_TessFactor; };

Levels levels() {
    Levels result = {{1, 4}};
    return result;
}

[domain("isoline")]
[partitioning("integer")]
[outputtopology("line")]
[outputcontrolpoints(2)]
[patchconstantfunc("levels")]
Point main(InputPatch<Point, 2> points, uint i : SV_OutputControlPointID) {
    return points[i];
}
