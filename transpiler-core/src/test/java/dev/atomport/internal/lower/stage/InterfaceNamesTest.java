package dev.atomport.internal.lower.stage;

import static dev.atomport.internal.check.entry.StagePorts.assertHas;
import static dev.atomport.internal.check.entry.StagePorts.glsl;
import static dev.atomport.internal.check.entry.StagePorts.port;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.atomport.Stage;
import dev.atomport.Translation;
import dev.atomport.internal.check.entry.StagePorts;
import java.util.Collections;
import org.junit.jupiter.api.Test;

class InterfaceNamesTest {
    private static final String MAIN = "void main() { gl_FragDepth = 0.0; }";

    @Test
    void aBlockNamesTheStructAndItsVariable() {
        String text =
                "uint n;\n// From the rasteriser.\nlayout(location = 0) in Surface { float z; } surface; void main() { gl_FragDepth = surface.z; }";
        assertHas(
                port(Stage.FRAGMENT, glsl(text)),
                "// From the rasteriser. struct Surface {",
                "main(Surface surface)",
                "= surface.z;");
    }

    @Test
    void oneWithoutAnInstanceNamesTheStruct() {
        assertHas(
                port(Stage.FRAGMENT, glsl("layout(location = 0) in Surface { float z; };" + MAIN)),
                "main(Surface input)");
    }

    @Test
    void aLoneStructNamesTheVariable() {
        assertHas(
                port(Stage.FRAGMENT, glsl("struct S { float z; }; layout(location = 0) in S IN;" + MAIN)),
                "float z : TEXCOORD0;",
                "main(PSInput IN)");
    }

    @Test
    void twoBlocksNameNothingAndAreReported() {
        String text = "layout(location = 0) in A { float x; } a; layout(location = 1) in B { float y; } b;" + MAIN;
        Translation port = StagePorts.translate(Stage.FRAGMENT, glsl(text));
        assertHas(port.text(), "main(PSInput input)");
        assertEquals(Collections.nCopies(4, "interface-name-dropped"), StagePorts.codes(port));
    }
}
