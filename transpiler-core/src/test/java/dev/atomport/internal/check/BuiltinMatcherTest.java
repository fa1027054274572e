package dev.atomport.internal.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.Language;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuiltinMatcherTest {
    /** A type such as {@code float3} or {@code int2x3}; a leading star makes it a literal that adapts. */
    private static BuiltinMatcher.Argument argument(String text) {
        Matcher parts =
                Pattern.compile("(\\*?)([a-z]+(?:16_t)?)(\\d)?(?:x(\\d))?").matcher(text);
        assertTrue(parts.matches());
        ScalarKind kind = Stream.of(ScalarKind.values())
                .filter(k -> k.spelling().equals(parts.group(2)))
                .findFirst()
                .orElseThrow();
        int first = parts.group(3) == null ? 1 : Integer.parseInt(parts.group(3));
        Type.Numeric type = parts.group(4) == null
                ? Types.vector(kind, first)
                : new Type.Matrix(kind, first, Integer.parseInt(parts.group(4)));
        return new BuiltinMatcher.Argument(type, !parts.group(1).isEmpty());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
        HLSL @ sin    @ int2                @ SIN [float2] float2
        HLSL @ max    @ float16_t3 *float   @ MAX [float16_t3, float16_t3] float16_t3
        HLSL @ max    @ uint *float         @ MAX [float, float] float
        HLSL @ min    @ int4 uint2          @ MIN [uint2, uint2] uint2
        HLSL @ asfloat @ uint2              @ UINT_BITS_TO_FLOAT [uint2] float2
        HLSL @ mul    @ float2x3 float4     @ MUL [float2x3, float3] float2
        HLSL @ mul    @ float2 float2x3     @ MUL [float2, float2x3] float3
        HLSL @ round  @ float               @ ROUND_EVEN [float] float
        GLSL @ round  @ float               @ ROUND [float] float
        GLSL @ mix    @ float2 float2 bool2 @ MIX_SELECT [float2, float2, bool2] float2
        GLSL @ mix    @ float2 float2 int   @ MIX [float2, float2, float2] float2
        GLSL @ atan   @ float float         @ ATAN2 [float, float] float
        GLSL @ outerProduct @ float3 float2 @ OUTER_PRODUCT [float3, float2] float2x3
        GLSL @ dot    @ float2              @ none
        """)
    void picksTheRowAndItsTypes(Language language, String name, String types, String expected) {
        List<BuiltinMatcher.Argument> arguments =
                Stream.of(types.split(" ")).map(BuiltinMatcherTest::argument).toList();
        BuiltinMatcher.Match match = BuiltinMatcher.match(language, BuiltinMatcher.named(language, name), arguments);
        assertEquals(
                expected, match == null ? "none" : match.builtin() + " " + match.parameters() + " " + match.result());
    }
}
