// A discarded pixel goes on for its neighbours' derivatives, which a plain port leaves to the device.
// atomport: --exact
// atomport plain: --target vulkan
float4 main(float2 uv : TEXCOORD0) : SV_Target {
    clip(uv.x);
    return ddx(uv.xyxy);
}
