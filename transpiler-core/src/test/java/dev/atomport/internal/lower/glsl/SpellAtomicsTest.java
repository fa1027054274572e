package dev.atomport.internal.lower.glsl;

import dev.atomport.GlslTarget;
import org.junit.jupiter.api.Test;

class SpellAtomicsTest {
    @Test
    void compareComesBeforeValue() {
        GlslPort.compute("RWStructuredBuffer<uint> u;", "InterlockedCompareStore(u[0], 1, 2);")
                .assertHas("atomicCompSwap(u[0], 1u, 2u);");
    }

    @Test
    void aFenceDoesNotWait() {
        GlslPort.compute(
                        "RWStructuredBuffer<uint> u;",
                        "GroupMemoryBarrier(); DeviceMemoryBarrier(); AllMemoryBarrier();")
                .assertHas("memoryBarrierShared(); memoryBarrierBuffer(); memoryBarrier();")
                .assertLacks("barrier();");
    }

    @Test
    void openGlFencesBeforeItWaits() {
        GlslPort.compute(GlslTarget.OPENGL, "", "GroupMemoryBarrierWithGroupSync();")
                .assertHas("memoryBarrierShared(); barrier();");
    }
}
