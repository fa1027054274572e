// The attribute asks for helper lanes, so none is left out.
[WaveOpsIncludeHelperLanes]
float4 main(float4 color : COLOR) : SV_Target {
    return WaveActiveSum(color);
}
