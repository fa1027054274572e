// DXIL wants every component of a system value written, so one with a gap starts as zero. The others do not.

struct VSInput {
    float4 corner : TEXCOORD0;
};

struct VSOutput {
    float4 position : SV_Position;
    float3 clipDistance : SV_ClipDistance;
    float2 cullDistance : SV_CullDistance;
};

VSOutput main(VSInput input) {
    VSOutput output;
    output.clipDistance = 0;
    output.position.xy = input.corner.xy;
    output.position.zw = float2(0.0, 1.0);
    output.clipDistance[2] = input.corner.z;
    for (int i = 0; i < 2; i++) {
        output.cullDistance[i] = input.corner[i];
    }
    return output;
}
