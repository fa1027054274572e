package dev.atomport.internal.print;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.Atomport;
import dev.atomport.Diagnostic;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.Translation;
import java.util.List;

/** Ports for the tests of what both targets share. */
public final class Ports {
    public static final String HLSL_BUFFER = "RWStructuredBuffer<uint> data : register(u0);\n";
    public static final String GLSL_BUFFER =
            "#version 450\nlayout(local_size_x = 1) in;\nlayout(binding = 0) buffer Data { uint data[]; };\n";

    private Ports() {}

    public static Translation of(String text, Options.Builder options) {
        Source source = Source.of(text.contains("#version") ? "test.comp" : "test.hlsl", text);
        Translation port = Atomport.translate(source, options.build());
        assertTrue(port.succeeded(), port.diagnostics().toString());
        return port;
    }

    public static Translation of(String text) {
        return of(text, Options.builder());
    }

    /** The GLSL port of HLSL declarations and an entry point's statements. */
    public static Translation fromHlsl(String declarations, String statements) {
        return of(
                HLSL_BUFFER + declarations + "\n[numthreads(1, 1, 1)]\nvoid main() {\n" + statements.indent(4) + "}\n");
    }

    /** The HLSL port of GLSL declarations and an entry point's statements. */
    public static Translation fromGlsl(String declarations, String statements) {
        return of(GLSL_BUFFER + declarations + "\nvoid main() {\n" + statements.indent(4) + "}\n");
    }

    /** The statements of a port's entry point, without their indentation. */
    public static String body(Translation port) {
        String text = port.text();
        int start = text.indexOf('\n', text.lastIndexOf("void main(")) + 1;
        return text.substring(start, text.lastIndexOf("\n}")).stripIndent() + "\n";
    }

    public static void assertHas(String expected, Translation port) {
        assertTrue(port.text().contains(expected), () -> "no\n" + expected + "\nin\n" + port.text());
    }

    public static void assertLacks(String unwanted, Translation port) {
        assertFalse(port.text().contains(unwanted), port.text());
    }

    public static List<String> messages(Translation port, String code) {
        return port.diagnostics().stream()
                .filter(d -> d.code().equals(code))
                .map(Diagnostic::message)
                .toList();
    }
}
