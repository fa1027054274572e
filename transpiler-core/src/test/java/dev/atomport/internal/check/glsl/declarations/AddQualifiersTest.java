package dev.atomport.internal.check.glsl.declarations;

import static dev.atomport.internal.print.Ports.assertHas;
import static dev.atomport.internal.print.Ports.assertLacks;
import static dev.atomport.internal.print.Ports.fromGlsl;

import dev.atomport.Translation;
import org.junit.jupiter.api.Test;

class AddQualifiersTest {
    @Test
    void aLaterDeclarationQualifiesAGlobalALocalOrAParameter() {
        Translation port = fromGlsl(
                "float g;\nprecise g;\nvoid f(out float p) { precise p; p = g; }", "float x;\nprecise x;\nf(x);");
        assertHas("precise float g;", port);
        assertHas("precise float p", port);
        assertHas("precise float x;", port);
    }

    @Test
    void aVariableThatItHidesIsLeftAlone() {
        assertLacks("precise int", fromGlsl("int x;", "float x;\nprecise x;"));
    }
}
