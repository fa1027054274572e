// An input with 'sample' moves gl_FragCoord too, which then allows a bound on the depth.

struct PSInput {
    sample float4 position : SV_Position;
    sample float2 uv : TEXCOORD0;
};

struct PSOutput {
    float4 color : SV_Target;
    float fragDepth : SV_DepthGreaterEqual;
};

PSOutput main(PSInput input) {
    PSOutput output;
    output.color = float4(input.uv, input.position.xy);
    output.fragDepth = input.position.z + 0.125;
    return output;
}
