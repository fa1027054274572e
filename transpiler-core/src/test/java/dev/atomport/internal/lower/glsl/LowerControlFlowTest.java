package dev.atomport.internal.lower.glsl;

import dev.atomport.GlslTarget;
import org.junit.jupiter.api.Test;

class LowerControlFlowTest {
    @Test
    void hintsStayAndOtherAttributesGo() {
        GlslPort.compute("RWStructuredBuffer<uint> u;", "[fastopt] [unroll(4)] for (int i = 0; i < 4; i++) u[i] = 0;")
                .assertHas("GL_EXT_control_flow_attributes", "[[unroll]] for")
                .assertLacks("fastopt");
    }

    @Test
    void openGlHasNoHints() {
        GlslPort.compute(
                        GlslTarget.OPENGL,
                        "RWStructuredBuffer<uint> u;",
                        "[unroll] for (int i = 0; i < 4; i++) u[i] = 0;")
                .assertHas("for (int i = 0; i < 4; i++)")
                .assertLacks("unroll");
    }

    @Test
    void aWideSelectorIsNumbered() {
        GlslPort.compute("RWStructuredBuffer<uint> u;", "uint64_t k = u[0]; switch (k) { case 5: u[1] = 1; break; }")
                .assertHas("switch (k == 5ul ? 0 : -1) { case 0:");
    }

    @Test
    void aWordIsUntouched() {
        GlslPort.compute("RWStructuredBuffer<uint> u;", "switch (u[0]) { case 5: u[1] = 1; break; }")
                .assertHas("switch (u[0]) { case 5u:");
    }
}
