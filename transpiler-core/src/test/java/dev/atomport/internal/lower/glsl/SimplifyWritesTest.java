package dev.atomport.internal.lower.glsl;

import org.junit.jupiter.api.Test;

class SimplifyWritesTest {
    @Test
    void anOutArgumentIsCopiedBack() {
        GlslPort.compute("RWBuffer<float> b; void twice(inout float x) { x *= 2; }", "twice(b[0]);")
                .assertHas("float x = imageLoad(b, 0).x; twice(x); imageStore(b, 0, vec4(x));");
    }

    @Test
    void anIncrementGivesTheOldValue() {
        GlslPort.compute("RWBuffer<int> b;", "int old = b[0]++;")
                .assertHas("int result = value++; imageStore(b, 0, ivec4(value)); int old = result;");
    }

    @Test
    void aPlainElementIsPassedAsItIs() {
        GlslPort.compute("RWStructuredBuffer<float> f; void twice(inout float x) { x *= 2; }", "twice(f[0]);")
                .assertHas("twice(f[0]);");
    }
}
