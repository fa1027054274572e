package dev.atomport.internal.lower.glsl;

import dev.atomport.GlslTarget;
import org.junit.jupiter.api.Test;

class LowerLayoutsTest {
    @Test
    void sizesOfOneGo() {
        GlslPort.compute("", "").assertHas("layout(local_size_x = 8) in;");
    }

    @Test
    void derivativesGroupTheInvocations() {
        GlslPort.compute("", "float d = ddx((float)id.x);")
                .assertHas(
                        "layout(local_size_x = 8, derivative_group_linearNV) in;", "GL_NV_compute_shader_derivatives");
    }

    @Test
    void vulkanKeepsAnExpression() {
        GlslPort.compute("static const int BASE = 2; [[vk::binding(BASE + 1)]] RWStructuredBuffer<uint> u;", "")
                .assertHas("binding = BASE + 1");
    }

    @Test
    void openGlTakesItsValue() {
        GlslPort.compute(
                        GlslTarget.OPENGL,
                        "static const int BASE = 2; [[vk::binding(BASE + 1)]] RWStructuredBuffer<uint> u;",
                        "")
                .assertHas("binding = 3");
    }
}
