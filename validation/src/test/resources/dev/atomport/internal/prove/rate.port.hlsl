[[vk::constant_id(1)]] const float GAIN = 3.0;

float4 main(float2 uv : TEXCOORD0, float2 unread : TEXCOORD1) : SV_Target {
    return uv.xyxy * GAIN;
}
