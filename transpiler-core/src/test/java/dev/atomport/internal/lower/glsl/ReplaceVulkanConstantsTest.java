package dev.atomport.internal.lower.glsl;

import dev.atomport.GlslTarget;
import org.junit.jupiter.api.Test;

class ReplaceVulkanConstantsTest {
    @Test
    void pushConstantsTakeAFreeBinding() {
        GlslPort.compute(
                        GlslTarget.OPENGL,
                        "cbuffer C : register(b0) { float c; }; struct D { uint first; }; [[vk::push_constant]] D draw;",
                        "uint x = draw.first;")
                .assertHas("layout(std140, binding = 1) uniform D { uint first; } draw;")
                .assertReports("push-constants-in-buffer");
    }

    @Test
    void aSpecializationConstantKeepsItsDefault() {
        GlslPort.compute(GlslTarget.OPENGL, "[[vk::constant_id(2)]] const int mode = 3;", "")
                .assertHas("const int mode = 3;")
                .assertLacks("constant_id")
                .assertReports("specialization-fixed");
    }

    @Test
    void vulkanHasBoth() {
        GlslPort.compute(
                        "struct D { uint first; }; [[vk::push_constant]] D draw; [[vk::constant_id(2)]] const int mode = 3;",
                        "")
                .assertHas("layout(push_constant, std430) uniform", "layout(constant_id = 2) const int mode = 3;");
    }
}
