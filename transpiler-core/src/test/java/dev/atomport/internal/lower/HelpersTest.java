package dev.atomport.internal.lower;

import static dev.atomport.internal.print.Ports.assertHas;
import static dev.atomport.internal.print.Ports.assertLacks;
import static dev.atomport.internal.print.Ports.body;
import static dev.atomport.internal.print.Ports.fromGlsl;
import static dev.atomport.internal.print.Ports.of;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.Translation;
import org.junit.jupiter.api.Test;

class HelpersTest {
    private static final String INVERTING = "mat2 m = mat2(1.0, 2.0, 3.0, 4.0);\nm = inverse(inverse(m));\n";

    @Test
    void aHelperIsDeclaredOnceAboveItsFirstUse() {
        String text = fromGlsl("", INVERTING).text();
        assertEquals(2, text.split("float2x2 inverse\\(").length, text);
        assertTrue(text.indexOf("float2x2 inverse(") < text.indexOf("[numthreads"), text);
    }

    @Test
    void portedBackItIsTheBuiltinAgain() {
        Translation back = of(fromGlsl("", INVERTING).text());
        assertEquals(INVERTING, body(back));
        assertLacks("mat2 inverse", back);
    }

    @Test
    void soIsAMaskOfLanes() {
        String statements = "data[0] = gl_SubgroupLtMask.x & gl_SubgroupGeMask.y;\n";
        assertEquals(statements, body(of(fromGlsl("", statements).text())));
    }

    @Test
    void oneThatWasEditedStaysAFunction() {
        String edited = fromGlsl("", INVERTING).text().replaceFirst("return ", "return 2.0 * ");
        assertHas("mat2 inverse_(", of(edited));
    }
}
