// Hull shaders: what each invocation contributes is done in a loop.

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
    [unroll] for (int controlPoint = 0; controlPoint < 3; controlPoint++) {
        uint previousCount;
        InterlockedAdd(count[0], 1u, previousCount);
        constants.tessLevelInner = float(previousCount);
    }
    return constants;
}

[domain("tri")]
[partitioning("integer")]
[outputtopology("triangle_cw")]
[outputcontrolpoints(3)]
[patchconstantfunc("patchConstants")]
HSOutput main(InputPatch<HSInput, 3> input) {
    HSOutput output;
    output.position = 0;
    output.o = 0;
    return output;
}
