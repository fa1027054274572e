// A header's function that only looks like a vertex shader is no reason to warn that the stages do not link.
#include "link-past-helper.hlsli"

float4 main(float2 uv : TEXCOORD0) : SV_Target {
    return uv.xyxy;
}
