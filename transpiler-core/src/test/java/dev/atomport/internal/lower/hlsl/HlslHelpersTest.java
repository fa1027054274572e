package dev.atomport.internal.lower.hlsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.atomport.internal.tree.Builtin;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Type;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class HlslHelpersTest {
    @Test
    void aHelperIsDeclaredOnceForEachType() {
        String text = HlslPort.compute("vec2 v;", "v = mod(v, v) + mod(v.yx, v); v.x = mod(v.x, 2.0);")
                .has(
                        "float2 floorMod(float2 x, float2 y) { return x - y * floor(x / y); }",
                        "float floorMod(float x, float y)")
                .translation()
                .text();
        assertEquals(text.indexOf("float2 floorMod"), text.lastIndexOf("float2 floorMod"));
    }

    @Test
    void doublesAreNotComputedInFloats() {
        HlslPort.compute("double d; float f;", "d = floor(d); f = floor(f);").has("d = floorDouble(d); f = floor(f);");
    }

    @Test
    void shaderModel5HasNoSelect() {
        HlslPort.legacy("vec2 v; ivec2 e;", "v = frexp(v, e);")
                .has("biased == 0 ? 0 :")
                .lacks("select");
    }

    @Test
    void aRowHasNoHelperForWhatItDoesNotTake() {
        HlslHelpers helpers = new HlslHelpers(66);
        Type matrix = new Type.Matrix(ScalarKind.DOUBLE, 3, 3);
        assertNull(helpers.find(Builtin.NORMALIZE, List.of(matrix), matrix));
        assertNull(helpers.find(Builtin.UNSIGNED_MULTIPLY_EXTENDED, Collections.nCopies(4, Type.INT), Type.VOID));
        assertNotNull(helpers.find(Builtin.INVERSE, List.of(matrix), matrix));
    }
}
