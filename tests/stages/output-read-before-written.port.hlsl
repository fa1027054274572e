// DXIL computes with no undefined value, so an output or a vector that is read too early starts as zero.

struct PSInput {
    float4 position : SV_Position;
    float3 normal : TEXCOORD0;
};

struct PSOutput {
    float4 colour : SV_Target0;
    float4 written : SV_Target1;
};

PSOutput main(PSInput input) {
    PSOutput output;
    output.colour = 0.0;
    float3 flattened = 0.0;
    flattened.xy = input.normal.xy;
    output.colour.rgb = normalize(flattened);
    output.colour = normalize(output.colour);
    output.written = output.colour;
    output.written *= 2.0;
    return output;
}
