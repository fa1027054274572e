package dev.atomport.internal.lower.glsl;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.Atomport;
import dev.atomport.GlslTarget;
import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.Stage;
import dev.atomport.Translation;

/** The port of a small HLSL shader, with assertions that take no notice of line breaks. */
record GlslPort(Translation translation) {
    static GlslPort compute(String globals, String body) {
        return compute(Options.builder(), globals, body);
    }

    static GlslPort compute(GlslTarget target, String globals, String body) {
        return compute(Options.builder().target(target), globals, body);
    }

    static GlslPort compute(Options.Builder options, String globals, String body) {
        return of(
                options.stage(Stage.COMPUTE),
                globals + "\n[numthreads(8, 1, 1)] void main(uint3 id : SV_DispatchThreadID) {\n" + body + "\n}\n");
    }

    static GlslPort fragment(String globals, String body) {
        return of(
                Options.builder().stage(Stage.FRAGMENT),
                globals + "\nvoid main(float4 p : SV_Position) {\n" + body + "\n}\n");
    }

    private static GlslPort of(Options.Builder options, String hlsl) {
        return new GlslPort(Atomport.translate(
                Source.of("test.hlsl", hlsl), options.language(Language.HLSL).build()));
    }

    GlslPort assertHas(String... pieces) {
        for (String piece : pieces) {
            assertTrue(text().contains(piece), () -> piece + " is not in: " + text());
        }
        return this;
    }

    GlslPort assertLacks(String piece) {
        assertFalse(text().contains(piece), () -> piece + " is in: " + text());
        return this;
    }

    GlslPort assertReports(String code) {
        assertTrue(
                translation.diagnostics().stream()
                        .anyMatch(found -> found.code().equals(code)),
                translation.diagnostics()::toString);
        return this;
    }

    void assertRefused(String code) {
        assertFalse(translation.succeeded(), translation::text);
        assertReports(code);
    }

    private String text() {
        assertTrue(translation.succeeded(), translation.diagnostics()::toString);
        return translation.text().replaceAll("\\s+", " ");
    }
}
