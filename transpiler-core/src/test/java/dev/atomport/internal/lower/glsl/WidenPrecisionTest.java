package dev.atomport.internal.lower.glsl;

import dev.atomport.GlslTarget;
import org.junit.jupiter.api.Test;

class WidenPrecisionTest {
    @Test
    void esHoldsALowPrecisionResult() {
        GlslPort.compute(GlslTarget.ES, "RWStructuredBuffer<uint> u;", "u[0] = countbits(u[1]) * 1000;")
                .assertHas("int count = bitCount(u[1]);");
    }

    @Test
    void vulkanDoesNot() {
        GlslPort.compute("RWStructuredBuffer<uint> u;", "u[0] = countbits(u[1]) * 1000;")
                .assertHas("u[0] = bitCount(u[1]) * 1000u");
    }
}
