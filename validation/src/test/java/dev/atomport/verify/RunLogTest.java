package dev.atomport.verify;

import static dev.atomport.verify.CheckTest.glsl;
import static dev.atomport.verify.CheckTest.hlsl;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.atomport.Options;
import dev.atomport.Source;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunLogTest {
    @Test
    void aTraceListsTheAccessesToOneResource() {
        Source source = glsl(2, "shared uint own[2];", "own[id] = 5u; seen[id] = atomicAdd(flags[0], own[id]);");
        try (Verifier verifier = Verifier.builder().build()) {
            Function<String, Verdict> tracing = name -> verifier.run(
                    source,
                    Options.defaults(),
                    VerifyOptions.builder().trace(name).build());
            assertEquals("""
                    2 accesses to flags:
                      invocation  line  access                 value
                      (0,0,0)     1     atomic write flags[0]  0 -> 5
                      (1,0,0)     1     atomic write flags[0]  5 -> 10""", tracing.apply("flags").summary());
            assertEquals(
                    "4 accesses to own:",
                    tracing.apply("own").summary().lines().findFirst().orElseThrow());
            assertEquals(
                    "nothing-to-trace",
                    tracing.apply("flag").diagnostics().get(0).code());
        }
    }

    private static String printed(Source source) {
        try (Verifier verifier = Verifier.builder().build()) {
            Verdict verdict = verifier.run(
                    source, Options.defaults(), VerifyOptions.builder().build());
            assertEquals(List.of(), verdict.diagnostics());
            return verdict.summary();
        }
    }

    @Test
    void aRunShowsWhatEitherLanguagePrints() {
        String expected = """
                2 messages printed:
                  invocation  line  message
                  (0,0,0)     1     ticket 0 at 0.5, -1.0
                                    done
                  (1,0,0)     1     ticket 1 at 1.5, -1.0
                                    done""";
        String format = "\"ticket %u at %.1v2f\\n\" \"done\\n\"";
        assertEquals(
                expected,
                printed(glsl(
                        2,
                        "#extension GL_EXT_debug_printf : require",
                        "debugPrintfEXT(" + format + ", atomicAdd(flags[0], 1u), vec2(id + 0.5, -1));")));
        assertEquals(
                expected,
                printed(hlsl(
                        2,
                        "",
                        "InterlockedAdd(flags[0], 1, old); printf(" + format + ", old, float2(id + 0.5, -1));")));
    }

    /** The expected texts are those of C's printf, but for the last three rows. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            %d %u %x %#X %o; -1, -1, 255, 255, 8; -1 4294967295 ff 0XFF 10
            [%5d|%-5d|%05d|%+.3i]; 42, 42, -42, 7; [   42|42   |-0042|+007]
            %lu %lx; uint64_t(-1), uint64_t(1) << 40; 18446744073709551615 10000000000
            %f %.0f %.2f %08.3f; 0.1f, 2.5f, 0.125f, -1.5f; 0.100000 2 0.12 -001.500
            %e %.1E %e; 1234.5f, 0.25f, 0.0f; 1.234500e+03 2.5E-01 0.000000e+00
            %g %g %g %g %g; 100000.0f, 1000000.0f, 0.00001f, 0.5f, 0.0f; 100000 1e+06 1e-05 0.5 0
            %a %a %F 100%%; 1.0f, 0.75f, asfloat(0xff800000); 0x1p+0 0x1.8p-1 -INF 100%
            %d %f; 1.5f, 3; 1.5 3
            %d %d %s; true; 1 %d %s
            $1\033[m; 0; $1?[m
            """)
    void aFormatIsFilledInAsInC(String format, String arguments, String text) {
        String table = printed(hlsl(1, "", "printf(\"" + format + "\", " + arguments + ");"));
        assertEquals("  (0,0,0)     1     " + text, table.lines().toList().get(2));
    }
}
