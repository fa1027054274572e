package dev.atomport.internal.lower.glsl;

import org.junit.jupiter.api.Test;

class GuardOperatorsTest {
    @Test
    void anUnknownCountWraps() {
        GlslPort.compute("RWStructuredBuffer<uint> u;", "u[0] = 1u << u[1]; u[2] >>= 33;")
                .assertHas("1u << (u[1] & 31u)", "u[2] >>= 33 & 31;");
    }

    @Test
    void aSumIsSetOffFromItsMask() {
        GlslPort.compute("RWStructuredBuffer<uint> u;", "u[0] = 1u << u[1] + 1;")
                .assertHas("1u << ((u[1] + 1u) & 31u)");
    }

    @Test
    void anUnknownSignNeedsTheHelper() {
        GlslPort.compute("RWStructuredBuffer<int> n;", "n[0] = n[1] % 4;").assertHas("remainder(n[1], 4)");
    }

    @Test
    void aConstantStaysOne() {
        GlslPort.compute("static const int K = -7 % 4;", "").assertHas("const int K = -7 - -7 / 4 * 4;");
    }

    @Test
    void boundedOperandsAreUntouched() {
        GlslPort.compute(
                        "RWStructuredBuffer<int> n;",
                        "for (int i = 0; i < 32; i++) n[i % 4] = 1 << i; uint low = id.x & 7; n[5] = 1 << low * 4;")
                .assertHas("n[i % 4] = 1 << i;", "<< low * 4u")
                .assertLacks("31");
    }

    @Test
    void ifOneUseOfAMacroNeedsAGuardAllGetIt() {
        String macro = "#define BIT(n) (1u << (n))\nRWStructuredBuffer<uint> u;";
        GlslPort.compute(macro, "int i = u[2]; u[0] = BIT(3) | BIT(u[1]) | BIT(i);")
                .assertHas("#define BIT(n) (1u << ((n) & 31u))", "BIT(3u) | BIT(u[1]) | BIT(uint(i))");
        GlslPort.compute(macro, "u[0] = BIT(3) | BIT(4);").assertHas("#define BIT(n) (1u << (n))");
    }

    @Test
    void aBoundOneTooHighIsNot() {
        GlslPort.compute("RWStructuredBuffer<int> n;", "for (int i = 0; i <= 32; i++) n[0] = 1 << i;")
                .assertHas("1 << (i & 31)");
    }

    @Test
    void norIsACounterThatTheBodyChanges() {
        GlslPort.compute("RWStructuredBuffer<int> n;", "for (int i = 0; i < 8; i++) { i -= n[1]; n[0] = i % 4; }")
                .assertHas("remainder(i, 4)");
    }
}
