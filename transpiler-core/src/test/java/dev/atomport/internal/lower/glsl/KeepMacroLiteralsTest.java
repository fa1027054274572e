package dev.atomport.internal.lower.glsl;

import static dev.atomport.internal.print.Ports.assertHas;
import static dev.atomport.internal.print.Ports.fromHlsl;

import dev.atomport.Translation;
import org.junit.jupiter.api.Test;

class KeepMacroLiteralsTest {
    @Test
    void aMacroServesSeveralTypes() {
        Translation port = fromHlsl(
                "#define HALF(x) max(0, x / 2)",
                "int i = 3; float f = 3; i = HALF(i); f = HALF(f) + HALF(5.0); data[0] = HALF(data[1]);");
        assertHas("#define HALF(x) max(0, x / 2)\n", port);
    }

    @Test
    void aNumberThatSettlesTheTypeIsUntouched() {
        Translation port = fromHlsl(
                "#define HALF(x) (x / 2.0)\n#define LOW(x) (x & 1)", "float f = HALF(data[0]) + LOW(data[1]);");
        assertHas("#define HALF(x) (x / 2.0)\n#define LOW(x) (x & 1u)\n", port);
    }

    @Test
    void codeOutsideMacrosIsUntouched() {
        assertHas("f = SAME(f) / 2.0;", fromHlsl("#define SAME(x) x", "float f = 3; f = SAME(f) / 2;"));
    }
}
