package dev.atomport.internal.check;

import static dev.atomport.internal.print.Ports.assertHas;
import static dev.atomport.internal.print.Ports.assertLacks;
import static dev.atomport.internal.print.Ports.fromGlsl;
import static dev.atomport.internal.print.Ports.fromHlsl;

import org.junit.jupiter.api.Test;

class PreciseValuesTest {
    private static final String FUNCTION = "float f(float a) { return a * a + a; }";

    @Test
    void aPreciseResultIsComputedInAPreciseLocal() {
        assertHas("precise float result = a * a + a;", fromHlsl("precise " + FUNCTION, "f(1);"));
        assertHas("precise float result = a * a + a;", fromGlsl("precise " + FUNCTION, "f(1.0);"));
    }

    @Test
    void soIsWhatABlocksPreciseMemberIsGiven() {
        String block = "layout(binding = 1) buffer B { precise float sum; float terms[]; };";
        assertHas("precise float sumValue =", fromGlsl(block, "sum = terms[0] * terms[1] + terms[2];"));
        assertLacks("precise", fromGlsl(block, "terms[3] = terms[0] * terms[1] + terms[2];"));
    }

    @Test
    void aFieldKeepsItsOwnQualifierInHlsl() {
        String struct = "struct S { precise float sum; float other; };";

        assertHas(struct, fromGlsl(struct, "S s;"));
    }

    @Test
    void anOrdinaryResultAndAnIntegerNeedNone() {
        assertLacks("result", fromHlsl(FUNCTION + "precise int g(int a) { return a + 1; }", "f(g(1));"));
    }
}
