package dev.atomport.internal.lower.hlsl;

import org.junit.jupiter.api.Test;

class ReplaceSystemValuesTest {
    @Test
    void theGroupCountComesFromTheLowestFreeBinding() {
        HlslPort.compute("layout(binding = 0) buffer B { uint w[]; };", "w[0] = gl_NumWorkGroups.x;")
                .has("cbuffer DispatchSize : register(b1) { uint3 groupCount; };", "w[0] = groupCount.x;")
                .reports(HlslWriterProblem.GROUP_COUNT_BUFFER);
    }

    @Test
    void lanesAreAskedFor() {
        HlslPort.compute("", "uvec4 m = gl_SubgroupLtMask + gl_SubgroupSize;")
                .has("waveMaskBelow() + WaveGetLaneCount()")
                .reportsNothing();
    }

    @Test
    void aWavesIndexIsAnAssumption() {
        HlslPort.compute("", "uint waves = gl_NumSubgroups;")
                .has("+ WaveGetLaneCount() - 1u) / WaveGetLaneCount()")
                .reports(HlslWriterProblem.SUBGROUP_INDEX_ASSUMED);
    }
}
