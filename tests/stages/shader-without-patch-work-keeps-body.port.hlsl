// Hull shaders: a shader without patch work keeps its body.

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

HSConstants patchConstants() {
    HSConstants constants;
    constants.tessLevelOuter = (float[3])0;
    constants.tessLevelInner = 0;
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
    if (int(invocationId) == 0) InterlockedAdd(count[0], 1u);
    output.o = input[invocationId].n;
    return output;
}
