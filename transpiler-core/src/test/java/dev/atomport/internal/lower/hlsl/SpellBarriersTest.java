package dev.atomport.internal.lower.hlsl;

import org.junit.jupiter.api.Test;

class SpellBarriersTest {
    private static final String SHARED = "shared uint s;";

    @Test
    void aFenceAndAWaitAreJoined() {
        HlslPort.compute(SHARED, "memoryBarrierShared(); barrier();").has("{ GroupMemoryBarrierWithGroupSync(); }");
        HlslPort.compute(SHARED, "memoryBarrierBuffer(); barrier();").has("{ AllMemoryBarrierWithGroupSync(); }");
        HlslPort.compute("", "memoryBarrierImage(); barrier();").has("{ DeviceMemoryBarrierWithGroupSync(); }");
    }

    @Test
    void aFenceDoesNotWait() {
        HlslPort.compute(SHARED, "groupMemoryBarrier(); s = 1u; memoryBarrierShared();")
                .has("AllMemoryBarrier(); s = 1u; GroupMemoryBarrier();");
    }

    @Test
    void twoWaitsStayTwo() {
        HlslPort.compute(SHARED, "barrier(); barrier();")
                .has("GroupMemoryBarrierWithGroupSync(); GroupMemoryBarrierWithGroupSync();");
    }

    @Test
    void aFragmentShaderFencesOnlyDeviceMemory() {
        HlslPort.fragment("", "memoryBarrier();").has("DeviceMemoryBarrier();");
    }

    @Test
    void aSubgroupsWaitIsReported() {
        HlslPort.compute(SHARED, "subgroupBarrier();")
                .has("AllMemoryBarrier();")
                .reports(HlslWriterProblem.SUBGROUP_WAIT_IS_FENCE);
    }
}
