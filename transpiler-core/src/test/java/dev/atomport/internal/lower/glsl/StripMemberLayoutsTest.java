package dev.atomport.internal.lower.glsl;

import org.junit.jupiter.api.Test;

class StripMemberLayoutsTest {
    @Test
    void aStructLosesItsOrder() {
        GlslPort.compute("struct S { row_major float2x2 m; };", "S s;").assertHas("struct S { mat2 m; };");
    }

    @Test
    void aBlockKeepsIt() {
        GlslPort.compute("cbuffer C { float4x4 a; row_major float4x4 b; };", "")
                .assertHas("layout(std140, row_major, binding = 0)", "layout(column_major) mat4 b;");
    }
}
