package dev.atomport.internal.lower.glsl;

import org.junit.jupiter.api.Test;

class SimplifyConversionsTest {
    @Test
    void literalsAreRespelled() {
        GlslPort.compute("", "float x = 4; uint m = id.x & 0xFF; float y = -1;")
                .assertHas("float x = 4.0;", "id.x & 0xFFu", "float y = -1.0;");
    }

    @Test
    void aMacroIsNot() {
        GlslPort.compute("\n#define FOUR 4\n", "float x = FOUR; x = max(x, FOUR);")
                .assertHas("#define FOUR 4 ", "float x = FOUR;", "max(x, float(FOUR))");
    }

    @Test
    void truthIsAComparison() {
        GlslPort.compute("RWStructuredBuffer<uint> u;", "if (u[0] && !u[1]) u[2] = 1;")
                .assertHas("if (u[0] != 0u && u[1] == 0u)");
    }

    @Test
    void cuttingIsASwizzle() {
        GlslPort.compute("", "int2 p = id;").assertHas("ivec2 p = ivec2(id.xy);");
    }

    @Test
    void noCutIsNeededUnderASwizzle() {
        GlslPort.compute("Texture2D<float2> t;", "float g = t[id.xy].y; uint x = id.xy.x;")
                .assertHas("ivec2(id.xy), 0).y;", "id.xy.x;");
    }

    @Test
    void aConstructorsArgumentsAreUntouched() {
        GlslPort.compute("", "float3 v = float3(id.xy, 1);").assertHas("vec3 v = vec3(id.xy, 1);");
    }
}
