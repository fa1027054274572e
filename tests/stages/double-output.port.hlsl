// Direct3D passes no 64-bit values between stages.
// compiler: rejects

struct VSInput {
    float4 corner : TEXCOORD0;
};

struct VSOutput {
    float4 position : SV_Position;
    nointerpolation double height : TEXCOORD0;
};

VSOutput main(VSInput input) {
    VSOutput output;
    output.position = input.corner;
    output.height = input.corner.y;
    return output;
}
