package dev.atomport.internal.lower.glsl;

import org.junit.jupiter.api.Test;

class SplitMatricesTest {
    @Test
    void aBuiltinGoesRowByRow() {
        GlslPort.compute("cbuffer C { float2x2 m; };", "float2x2 r = abs(m);").assertHas("mat2(abs(m[0]), abs(m[1]))");
    }

    @Test
    void aProductByComponentIsAFunction() {
        GlslPort.compute("cbuffer C { float2x2 m; };", "float2x2 r = m * m; r *= m;")
                .assertHas("mat2 r = matrixCompMult(m, m);", "r = matrixCompMult(r, m);");
    }

    @Test
    void aScalarFillsMoreThanTheDiagonal() {
        GlslPort.compute("", "float2x2 m = 3; float2x2 z = 0;")
                .assertHas("mat2(vec2(3.0), vec2(3.0))", "mat2 z = mat2(0.0);");
    }

    @Test
    void integersAreMultipliedByRows() {
        GlslPort.compute("", "int2x2 m = int2x2(1, 2, 3, 4); int2 v = 1; v = mul(v, m);")
                .assertHas("v = v.x * m[0] + v.y * m[1];");
    }

    @Test
    void whatGlslHasIsUntouched() {
        GlslPort.compute("cbuffer C { float2x2 m; };", "float2x2 r = -m + transpose(m) * 2;")
                .assertHas("-m + transpose(m) * 2.0");
    }
}
