package dev.atomport.internal.lower.glsl;

import org.junit.jupiter.api.Test;

class GlslHelpersTest {
    @Test
    void aHelperIsWrittenOnce() {
        GlslPort.compute("RWStructuredBuffer<float> f;", "f[0] = fmod(f[1], 2) + f[2] % 3;")
                .assertHas("float fmod(float x, float y) { return x - y * trunc(x / y); } layout(local_size_x = 8) in;")
                .assertLacks("fmod2");
    }

    @Test
    void whatGlslHasNeedsNone() {
        GlslPort.compute("RWStructuredBuffer<float> f;", "f[0] = dot(float2(f[1], 1), float2(2, 3));")
                .assertHas("dot(vec2(f[1], 1), vec2(2, 3))")
                .assertLacks("return");
    }
}
