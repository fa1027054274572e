package dev.atomport.internal.lower.hlsl;

import org.junit.jupiter.api.Test;

class WidenBytesTest {
    @Test
    void arithmeticWraps() {
        HlslPort.compute("uint8_t a; int8_t s;", "a += a; s = -s;")
                .has("static uint a;", "a + a", "& 0xFFu;", "-s << 24", ">> 24;");
    }

    @Test
    void whatStaysInRangeDoesNot() {
        HlslPort.compute("uint8_t a, b;", "a = a | b; a = uint8_t(7); uint u = uint(a);")
                .lacks("0xFF");
    }
}
