// GLSL entry points: refuses more targets and control points than HLSL has.

struct HSInput { float4 position : SV_Position; };

struct HSOutput { float4 position : SV_Position; };

struct HSConstants {
    float tessLevelOuter[3] : SV_TessFactor;
    float tessLevelInner : SV_InsideTessFactor;
};

HSConstants patchConstants() {
    HSConstants constants;
    constants.tessLevelOuter = (float[3])0;
    constants.tessLevelInner = 0;
    return constants;
}

[domain("tri")]
[partitioning("integer")]
[outputtopology("triangle_cw")]
[outputcontrolpoints(32)]
[patchconstantfunc("patchConstants")]
HSOutput main(InputPatch<HSInput, 32> input, uint invocationId : SV_OutputControlPointID) {
    HSOutput output;
    output.position = (float4)1;
    return output;
}
