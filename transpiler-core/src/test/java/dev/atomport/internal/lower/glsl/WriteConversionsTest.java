package dev.atomport.internal.lower.glsl;

import dev.atomport.GlslTarget;
import org.junit.jupiter.api.Test;

class WriteConversionsTest {
    @Test
    void whatGlslConvertsIsNotWritten() {
        GlslPort.compute("", "float x = id.x; float3 v = id * x;")
                .assertHas("float x = id.x;", "vec3 v = vec3(id) * x;");
    }

    @Test
    void theRestIs() {
        GlslPort.compute("", "float x = 1; int i = x; uint bits = id.x & i;")
                .assertHas("int i = int(x);", "id.x & uint(i)");
    }

    @Test
    void anOverloadGetsItsExactTypes() {
        GlslPort.compute(
                        "float one(float x) { return x; } float two(float x) { return x; } float two(float2 x) { return 0; }",
                        "float x = one(id.x) + two(id.x);")
                .assertHas("one(id.x) + two(float(id.x))");
    }

    @Test
    void esConvertsNothingAndHasNoLists() {
        GlslPort.compute(GlslTarget.ES, "", "float x = id.x; int a[2] = { 1, 2 };")
                .assertHas("float x = float(id.x);", "int a[2] = int[2](1, 2);");
    }
}
