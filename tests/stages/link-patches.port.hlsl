// The hull shader's port gets the tessellator's settings, and the domain shader's the size of the patch and all that it skips.
// atomport: link-patches.next.tese
// compiler: dxil spirv

struct HSInput {
    float4 position : SV_Position;
    float3 place : TEXCOORD0;
};

struct HSOutput {
    float4 position : SV_Position;
    [[vk::location(0)]] float3 corner : TEXCOORD0;
    [[vk::location(1)]] float2 uv : TEXCOORD1;
};

struct HSConstants {
    float tessLevelOuter[3] : SV_TessFactor;
    float tessLevelInner : SV_InsideTessFactor;
    [[vk::location(2)]] float bend : TEXCOORD2;
    [[vk::location(3)]] float twist : TEXCOORD3;
};

HSConstants patchConstants() {
    HSConstants constants;
    constants.tessLevelOuter[0] = 2.0;
    constants.tessLevelOuter[1] = 2.0;
    constants.tessLevelOuter[2] = 2.0;
    constants.tessLevelInner = 2.0;
    constants.bend = 0.5;
    constants.twist = 0.25;
    return constants;
}

[domain("tri")]
[partitioning("fractional_odd")]
[outputtopology("triangle_ccw")]
[outputcontrolpoints(4)]
[patchconstantfunc("patchConstants")]
HSOutput main(InputPatch<HSInput, 4> input, uint invocationId : SV_OutputControlPointID) {
    HSOutput output;
    output.position = 0;
    output.corner = input[invocationId].place;
    output.uv = input[invocationId].place.xy;
    return output;
}
