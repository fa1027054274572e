// A discarded pixel still answers its quad, and is a helper from then on.
float4 main(float4 color : COLOR) : SV_Target {
    if (color.a < 0.5) discard;
    return QuadReadAcrossX(color) + WaveActiveSum(color.r);
}
