package dev.atomport.internal.tree.constants;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.pipeline.ShaderReader;
import dev.atomport.internal.tree.Shader;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConstantsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
        (3 + 4) * 2 % 5 << 1                   @ 8
        ivec3(1, 2, 3).zy[1]                   @ 2
        int[](4, 5, 6)[2] > 5 ? 7 : 9          @ 7
        int(mat2(mat3(1, 2, 3, 4, 5, 6, 7, 8, 9))[1].y) @ 5
        max(2, int(ceil(log2(8.0))))           @ 3
        findMSB(256u) + findLSB(12) + findMSB(-2) @ 10
        bitCount(-1) + sign(-5)                @ 31
        int(mod(-1.0, 4.0) + roundEven(2.5))   @ 5
        010 + 10 + 0 + int(0u + 1e1)           @ 28
        int(4294967295u - 999999999u - 3294967290u) @ 6
        int(dot(vec2(2, 3), vec2(4, 5)) + length(vec2(3, 4))) @ 28
        int(4.0 * fract(-1.25) + step(2.0, vec2(1, 2)).y) @ 4
        any(bvec2(0, 1)) && !all(bvec2(0, 1)) ? 6 : 1 @ 6
        """)
    void computesAGroupSize(String expression, int expected) {
        Source source =
                Source.of("a.comp", "#version 450\nlayout(local_size_x = " + expression + ") in;\nvoid main() {}");
        Diagnostics diagnostics = new Diagnostics();
        Shader shader = ShaderReader.read(source, Options.defaults(), diagnostics);
        assertEquals(List.of(), diagnostics.list());
        assertEquals(List.of(expected, 1, 1), shader.groupSize());
    }
}
