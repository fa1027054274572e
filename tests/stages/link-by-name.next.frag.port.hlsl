struct Sprite {
    float4 position : SV_Position;
    float fade : FADE;
    float3 leftOver : LEFTOVER;
    float2 texel : TEXEL;
    uint primitiveId : SV_PrimitiveID;
};

float4 main(Sprite input) : SV_Target {
    float4 color = float4(input.texel, input.fade, input.primitiveId);
    return color;
}
