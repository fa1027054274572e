// Hull shaders: a local goes to each phase that needs it.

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
    float tessLevelOuter[4] : SV_TessFactor;
    float tessLevelInner[2] : SV_InsideTessFactor;
};

HSConstants patchConstants(InputPatch<HSInput, 2> input) {
    HSConstants constants;
    constants.tessLevelOuter = (float[4])0;
    constants.tessLevelInner = (float[2])0;
    float both = input[0].n;
    float one = input[1].n;
    constants.tessLevelOuter[3] = both + one;
    return constants;
}

[domain("quad")]
[partitioning("integer")]
[outputtopology("triangle_cw")]
[outputcontrolpoints(3)]
[patchconstantfunc("patchConstants")]
HSOutput main(InputPatch<HSInput, 2> input, uint invocationId : SV_OutputControlPointID) {
    HSOutput output;
    output.position = 0;
    float both = input[0].n;
    output.o = both;
    return output;
}
