// Helper lanes count for nothing in a wave operation. Reading a chosen lane stays as it is.
RWStructuredBuffer<uint> totals : register(u1);

float4 main(float4 color : COLOR, uint material : MATERIAL) : SV_Target {
    uint lanes = WaveActiveCountBits(true);
    uint before = WavePrefixSum(material);
    if (WaveIsFirstLane()) InterlockedAdd(totals[0], lanes);
    if (WaveActiveAllTrue(color.a > 0.5) || WaveActiveAnyTrue(color.r < 0)) color.a = 1;
    if (WaveActiveAllEqual(material)) color.r = WaveReadLaneFirst(color.r);
    color.gb = WaveActiveMin(color.gb) + WaveActiveMax(ddx(color.r));
    totals[before] = WaveActiveBitAnd(material) + WaveMatch(material).x + WaveReadLaneAt(material, 2);
    return color;
}
