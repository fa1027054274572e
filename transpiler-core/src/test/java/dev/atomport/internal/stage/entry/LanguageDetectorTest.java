package dev.atomport.internal.stage.entry;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.atomport.Language;
import dev.atomport.Source;
import org.junit.jupiter.api.Test;

class LanguageDetectorTest {
    private static Language detect(String name, String text) {
        return LanguageDetector.detect(Source.of(name, text));
    }

    @Test
    void contentOutweighsAMisleadingName() {
        assertEquals(Language.HLSL, detect("a.comp", "[numthreads(1, 1, 1)] void main() {}"));
        assertEquals(Language.HLSL, detect("a.frag", "float4 main() : sv_target { return 0; }"));
        assertEquals(Language.GLSL, detect("a.hlsl", "# version 450\nvoid main() {}"));
        assertEquals(Language.GLSL, detect("a.cs", "layout (local_size_x = 1) in; void main() {}"));
    }

    @Test
    void commentsAndStringsAreNoEvidence() {
        assertEquals(
                Language.HLSL, detect("a.txt", "// #version 450\n/* gl_Position */ #include \"gl_x.h\"\nfloat4 v;"));
    }

    @Test
    void borrowedTypeNamesCountForLessThanTheInterface() {
        assertEquals(Language.GLSL, detect("a", "float4 a; float4 b; void main() { gl_Position = a + b; }"));
    }

    @Test
    void theNameDecidesWhenTheContentCannot() {
        assertEquals(Language.GLSL, detect("a.vert", "void main() {}"));
        assertEquals(Language.HLSL, detect("a.hlsl", "#if GL\nlayout(binding = 0)\n#else\ncbuffer\n#endif"));
    }
}
