package dev.atomport.internal.lower.glsl;

import org.junit.jupiter.api.Test;

class SpellBuiltinsTest {
    @Test
    void vectorsCompareByFunction() {
        GlslPort.compute("", "bool3 b = !(id < 4);").assertHas("not(lessThan(id, uvec3(4u)))");
    }

    @Test
    void scalarsStayScalarsOnlyIfAllCan() {
        GlslPort.compute("cbuffer C { float3 v; };", "float3 a = clamp(v, 0, 1); float3 b = clamp(v, 0, v);")
                .assertHas("clamp(v, 0.0, 1.0)", "clamp(v, vec3(0.0), v)");
    }

    @Test
    void scalarsCompareByOperator() {
        GlslPort.compute("", "bool b = id.x < 4;").assertHas("bool b = id.x < 4u;");
    }
}
