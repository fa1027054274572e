package dev.atomport.internal.stage.normalise;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.Atomport;
import dev.atomport.Convention;
import dev.atomport.Diagnostic;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.Stage;
import dev.atomport.Translation;
import java.util.Arrays;
import java.util.List;

/** Ports small shaders for the tests of entry points, and compares text without regard to layout. */
public final class StagePorts {
    private StagePorts() {}

    public static Translation translate(Stage stage, String text, Convention... conventions) {
        Options.Builder options = Options.builder().stage(stage);
        Arrays.stream(conventions).forEach(options::convention);
        return Atomport.translate(Source.of("shader", text), options.build());
    }

    public static String port(Stage stage, String text, Convention... conventions) {
        Translation port = translate(stage, text, conventions);
        assertTrue(port.succeeded(), () -> port.diagnostics().toString());
        return port.text();
    }

    public static String glsl(String text) {
        return "#version 460\n" + text;
    }

    public static List<String> codes(Translation port) {
        return port.diagnostics().stream().map(Diagnostic::code).toList();
    }

    public static void assertRefused(String code, Stage stage, String text) {
        Translation port = translate(stage, text);
        assertFalse(port.succeeded(), port.text());
        assertTrue(codes(port).contains(code), () -> port.diagnostics().toString());
    }

    /** Asserts that a text has these pieces, in this order. */
    public static void assertHas(String text, String... pieces) {
        String flat = text.replaceAll("\\s+", " ");
        int from = 0;
        for (String piece : pieces) {
            from = flat.indexOf(piece, from);
            assertTrue(from >= 0, () -> "no '" + piece + "' at its place in\n" + text);
        }
    }

    public static void assertLacks(String text, String piece) {
        assertFalse(text.contains(piece), text);
    }
}
