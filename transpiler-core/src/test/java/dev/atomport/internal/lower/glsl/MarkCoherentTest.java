package dev.atomport.internal.lower.glsl;

import org.junit.jupiter.api.Test;

class MarkCoherentTest {
    @Test
    void whatIsExchangedAcrossADeviceBarrierIsCoherent() {
        GlslPort.compute(
                        "RWStructuredBuffer<uint> a; RWStructuredBuffer<uint> b;",
                        "a[id.x] = 1; DeviceMemoryBarrierWithGroupSync(); b[id.x] = a[0];")
                .assertHas("coherent buffer ABlock", ") buffer BBlock");
    }

    @Test
    void aGroupBarrierAsksForNothing() {
        GlslPort.compute(
                        "RWStructuredBuffer<uint> a; RWStructuredBuffer<uint> b;",
                        "a[id.x] = 1; GroupMemoryBarrierWithGroupSync(); b[id.x] = a[0];")
                .assertHas("barrier();")
                .assertLacks("coherent");
    }
}
