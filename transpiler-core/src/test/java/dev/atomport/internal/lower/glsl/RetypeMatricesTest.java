package dev.atomport.internal.lower.glsl;

import org.junit.jupiter.api.Test;

class RetypeMatricesTest {
    @Test
    void integersBecomeRows() {
        GlslPort.compute("", "int2x3 m; m[1][2] = 4;").assertHas("ivec3 m[2];", "m[1][2] = 4;");
    }

    @Test
    void oneRowIsAVector() {
        GlslPort.compute("", "float1x3 m = float1x3(1, 2, 3); float x = m[0][2];")
                .assertHas("vec3 m = vec3(1, 2, 3);", "float x = m[2];");
    }

    @Test
    void theIndexOfTheOnlyRowIsStillEvaluated() {
        GlslPort.compute("", "int i = 0; float1x3 m = 1; float3 row = m[i++];").assertHas("vec3 row = (i++, m);");
    }

    @Test
    void floatsStayMatrices() {
        GlslPort.compute("", "float2x3 m;").assertHas("mat2x3 m;");
    }
}
