package dev.atomport.internal.print;

import static dev.atomport.internal.print.Ports.GLSL_BUFFER;
import static dev.atomport.internal.print.Ports.HLSL_BUFFER;
import static dev.atomport.internal.print.Ports.assertHas;
import static dev.atomport.internal.print.Ports.body;
import static dev.atomport.internal.print.Ports.fromGlsl;
import static dev.atomport.internal.print.Ports.fromHlsl;
import static dev.atomport.internal.print.Ports.of;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.Language;
import dev.atomport.Location;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.Translation;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.preprocess.Preprocessor;
import dev.atomport.internal.source.TokenStream;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SourceLayoutTest {
    @Test
    void linesBlanksAndParenthesesSurvive() {
        String statements = """
                uint a = 0x1Fu, b = 010u;
                a++; b--;


                data[0] = (a * b) +
                          (a - b)
                    - a;
                if (a > b) { a = b; } else if (a < b) b = a;
                for (uint i = 0u, j = 1u; i < j; i++, j--)
                    data[i] = -(-j);
                do {
                    a = a > 1u ? a - 1u : b;
                } while (a > b);
                """;
        assertEquals(statements, body(fromHlsl("", statements)));
        assertEquals(statements, body(fromGlsl("", statements)));
    }

    @Test
    void addedCodeFollowsTheSourcesBracesIndentationAndLineEnds() {
        String source =
                GLSL_BUFFER + "void main()\n{\n\tif (data[1] > 0u)\n\t\tdata[2] = atomicAdd(data[0], 1u) + 1u;\n}\n";
        assertHas(
                "void main()\r\n{\r\n\tif (data[1] > 0u)\r\n\t{\r\n\t\tuint previousData;\r\n\t\tInterlockedAdd(",
                of(source.replace("\n", "\r\n")));
    }

    @Test
    void aCastThatBecomesACallLosesItsParentheses() {
        assertEquals(
                "data[0] = uint(uintBitsToFloat(data[1]) + 0.5f);\n",
                body(fromHlsl("", "data[0] = (uint)(asfloat(data[1]) + 0.5f);")));
    }

    @Test
    void everyLineLeadsBackToItsSource() {
        Translation port = fromGlsl("", "uint a = 1u;\n\ndata[2] = atomicAdd(data[0], a) + 1u;");
        List<String> lines = port.text().lines().toList();
        int atomic = lines.indexOf("    InterlockedAdd(data[0], a, previousData);") + 1;
        assertEquals(
                "    data[2] = atomicAdd(data[0], a) + 1u;",
                port.sourceOf(atomic).orElseThrow().lineText());
        assertEquals(Optional.empty(), port.sourceOf(lines.size() + 1));
    }

    @Test
    void lineDirectivesMakeEachLineReportItsSource() {
        String source = "/* a\n   b */\n" + HLSL_BUFFER
                + "[numthreads(1, 1, 1)]\nvoid main(uint i : SV_GroupIndex) {\n    data[i] = 77;\n}\n";
        String text = of(source, Options.builder().lineDirectives(true)).text();
        TokenStream port =
                Preprocessor.run(Source.of("port", text), Language.GLSL, Options.defaults(), new Diagnostics());
        Location found = port.tokens().stream()
                .filter(token -> token.is("77u"))
                .findFirst()
                .orElseThrow()
                .span()
                .location();
        assertEquals("test.hlsl:6", found.file() + ":" + found.line());
        assertTrue(text.contains("/* a\n   b */"), text);
    }
}
