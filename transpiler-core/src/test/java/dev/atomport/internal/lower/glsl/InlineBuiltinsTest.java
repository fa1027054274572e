package dev.atomport.internal.lower.glsl;

import org.junit.jupiter.api.Test;

class InlineBuiltinsTest {
    @Test
    void shortOnesAreWrittenOut() {
        GlslPort.compute("RWStructuredBuffer<float> f;", "f[0] = saturate(f[1]) + rcp(f[2]) + sign(f[3]);")
                .assertHas("clamp(f[1], 0.0, 1.0) + 1.0 / f[2] + sign(f[3])");
    }

    @Test
    void aProductSwapsItsOperands() {
        GlslPort.compute("cbuffer C { float4x4 m; float4 v; };", "float4 r = mul(m, v);")
                .assertHas("vec4 r = v * m;");
    }

    @Test
    void aSquareMayBeOfANegativeNumber() {
        GlslPort.compute("cbuffer C { float x; };", "float a = pow(x, 2); float b = pow(abs(x), 2);")
                .assertHas("float a = x * x;", "pow(abs(x), 2.0)");
    }

    @Test
    void selectEvaluatesBothSides() {
        GlslPort.compute("RWStructuredBuffer<uint> u;", "uint i = 0; u[0] = select(id.x > 0, i++, 7);")
                .assertHas("uint whenTrue = i++;");
    }

    @Test
    void clipDiscards() {
        GlslPort.fragment("", "clip(p.xy);").assertHas("if (any(lessThan(gl_FragCoord.xy, vec2(0.0)))) discard;");
    }
}
