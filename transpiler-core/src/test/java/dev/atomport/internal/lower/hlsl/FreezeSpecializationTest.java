package dev.atomport.internal.lower.hlsl;

import org.junit.jupiter.api.Test;

class FreezeSpecializationTest {
    private static final String CONSTANT = "layout(constant_id = 3) const int N = 4;";

    @Test
    void aConstantThatSizesAnArrayIsFrozen() {
        HlslPort.compute(CONSTANT + "const int TWICE = 2 * N; shared uint a[TWICE];", "")
                .has("static const int N = 4;", "groupshared uint a[TWICE];")
                .reports(HlslWriterProblem.SPECIALIZATION_FROZEN);
    }

    @Test
    void anyOtherStaysOpen() {
        HlslPort.compute(CONSTANT, "int n = N;")
                .has("[[vk::constant_id(3)]] const int N = 4;")
                .reports(HlslWriterProblem.SPECIALIZATION_VULKAN_ONLY);
    }
}
