// In a shader that runs for each sample, gl_FragCoord is the sample's position, and so gives gl_SamplePosition.

float4 main(sample float4 fragCoord : SV_Position) : SV_Target {
    float4 color = float4(fragCoord.xy, frac(fragCoord.xy));
    return color;
}
