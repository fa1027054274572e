// Hull shaders: the first invocation's work becomes the patch function.

struct HSInput {
    float4 position : SV_Position;
    float n : TEXCOORD0;
};

struct HSOutput {
    float4 position : SV_Position;
    [[vk::location(0)]] float o : TEXCOORD0;
};

RWStructuredBuffer<uint> count : register(u0); // GLSL block B

struct HSConstants {
    float tessLevelOuter[3] : SV_TessFactor;
    float tessLevelInner : SV_InsideTessFactor;
};

HSConstants patchConstants(InputPatch<HSInput, 3> input, OutputPatch<HSOutput, 3> points) {
    HSConstants constants;
    constants.tessLevelOuter = (float[3])0;
    constants.tessLevelInner = points[1].o + input[0].n;
    return constants;
}

[domain("tri")]
[partitioning("integer")]
[outputtopology("triangle_cw")]
[outputcontrolpoints(3)]
[patchconstantfunc("patchConstants")]
HSOutput main(InputPatch<HSInput, 3> input, uint invocationId : SV_OutputControlPointID) {
    HSOutput output;
    output.position = 0;
    output.o = input[invocationId].n;
    return output;
}
