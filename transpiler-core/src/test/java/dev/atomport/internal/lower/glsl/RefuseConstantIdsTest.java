package dev.atomport.internal.lower.glsl;

import dev.atomport.GlslTarget;
import org.junit.jupiter.api.Test;

class RefuseConstantIdsTest {
    private static final String SHARING =
            "RWBuffer<int> u; [[vk::constant_id(1)]] const int A = 1; [[vk::constant_id(1)]] const int B = 2;";

    @Test
    void aSharedIdIsRefused() {
        GlslPort.compute(SHARING, "u[0] = A + B;").assertRefused("not-in-glsl");
    }

    @Test
    void theSecondGoesIfNothingUsesIt() {
        GlslPort.compute(SHARING, "u[0] = A;").assertHas("const int A").assertLacks("const int B");
    }

    @Test
    void openGlHasNoIdsToShare() {
        GlslPort.compute(GlslTarget.OPENGL, SHARING, "u[0] = A + B;").assertHas("const int B");
    }

    @Test
    void theHighestIdIsUntouchedAndTheNextIsRefused() {
        String constant = "RWBuffer<int> u; [[vk::constant_id(%d)]] const int A = 1;";
        GlslPort.compute(constant.formatted(2046), "u[0] = A;").assertHas("constant_id = 2046");
        GlslPort.compute(constant.formatted(2047), "u[0] = A;").assertRefused("not-in-glsl");
    }
}
