// The stage without a stated location follows the one that has it; two that disagree get a warning, as does a missing output.
// atomport: --all-entries
void VSMain(out float4 at : SV_Position, out float near : NEAR, [[vk::location(5)]] out float far : FAR) {
    at = 1;
    near = 2;
    far = 3;
}

float4 PSFollowed([[vk::location(3)]] float near : NEAR, float far : FAR) : SV_Target {
    return near + far;
}

float4 PSDisagreeing([[vk::location(4)]] float far : FAR) : SV_Target {
    return far;
}

float4 PSLacking(float2 uv : TEXCOORD0) : SV_Target {
    return uv.xyxy;
}
