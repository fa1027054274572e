// DXIL's validator rejects a static query in a shader that uses none.

float4 main() : SV_Target {
    float4 color = (float4)1.0;
    return color;
}
