package dev.atomport.internal.lower.glsl;

import org.junit.jupiter.api.Test;

class ExpandFlatCastsTest {
    @Test
    void aScalarFillsEveryField() {
        GlslPort.compute("struct S { uint a; float2 b[2]; };", "S s = (S)0;")
                .assertHas("S s = S(0u, vec2[2](vec2(0.0), vec2(0.0)));");
    }

    @Test
    void aMatrixGivesItsComponentsInOrder() {
        GlslPort.compute("RWStructuredBuffer<float> f;", "float2x2 m = float2x2(1, 2, 3, f[0]); float4 v = (float4)m;")
                .assertHas("vec4 v = vec4(m[0], m[1]);");
    }

    @Test
    void aSmallerMatrixStaysACast() {
        GlslPort.compute("cbuffer C { float4x4 m; };", "float3x3 r = (float3x3)m;")
                .assertHas("mat3 r = mat3(m);");
    }
}
