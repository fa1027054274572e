package dev.atomport.internal.lower.glsl;

import dev.atomport.GlslTarget;
import org.junit.jupiter.api.Test;

class RelaxConstantsTest {
    @Test
    void whatVariesIsNoConstant() {
        GlslPort.compute("cbuffer C { float size; }; static const float scale = 1 / size;", "")
                .assertHas("; float scale = 1.0 / size;");
    }

    @Test
    void esSetsItInTheEntry() {
        GlslPort.compute(
                        GlslTarget.ES,
                        "cbuffer C { float size; }; static const float scale = 1 / size;",
                        "const float twice = scale * 2;")
                .assertHas("scale = 1.0 / size;", "float scale;")
                .assertLacks("const");
    }

    @Test
    void whatGlslFoldsStays() {
        GlslPort.compute("static const float root = sqrt(2.0);", "const uint own = id.x;")
                .assertHas("const float root = sqrt(2.0);", "const uint own = id.x;");
    }
}
