// The render target's number of samples is a specialization constant.
float4 main(uint covered : SV_Coverage, uint index : SV_SampleIndex) : SV_Target {
    return float4(GetRenderTargetSamplePosition(index), 0, countbits(covered) / (float)GetRenderTargetSampleCount());
}
