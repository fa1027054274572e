package dev.atomport.internal.lower.hlsl;

import org.junit.jupiter.api.Test;

class KeepConversionsTest {
    private static final String VALUES = "int i; uint u; float f; double d; float16_t h; vec3 v;";

    @Test
    void whatHlslConvertsAlikeStaysUnwritten() {
        String body = "f = i; f = f * i + 2; u = u & (1 << u); i = 1 << i; v = clamp(v, 0, 1) * 2; d = d * 0.5;";
        HlslPort.compute(VALUES, body).has(body);
    }

    @Test
    void aLiteralDoesNotNarrow() {
        HlslPort.compute(VALUES, "f = h * 2.0; f = i * 0.5;").has("f = float(h) * 2.0; f = float(i) * 0.5;");
    }

    @Test
    void aLiteralDoesNotWiden() {
        HlslPort.compute(VALUES, "d = d * 0.1; i = (1 << 31) >> 4; i = bitfieldReverse(1);")
                .has("d * 0.1f;", "(int(1) << 31) >> 4;", "reversebits(int(1));");
    }

    @Test
    void aShiftedLiteralStaysSigned() {
        HlslPort.compute(VALUES, "i = (1 << u) >> 1;").has("(int(1) << u) >> 1");
    }

    @Test
    void anArgumentPicksTheSameOverload() {
        HlslPort.compute(
                        "void put(int x) {} void put(uint x) {} void put(float x) {} void one(float x) {}",
                        "put(1); put(1.0); one(1);")
                .has("put(int(1)); put(1.0); one(1);");
    }
}
