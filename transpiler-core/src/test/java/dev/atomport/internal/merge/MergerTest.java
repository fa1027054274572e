package dev.atomport.internal.merge;

import static dev.atomport.internal.check.entry.StagePorts.assertHas;
import static dev.atomport.internal.check.entry.StagePorts.assertLacks;
import static dev.atomport.internal.check.entry.StagePorts.codes;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.Atomport;
import dev.atomport.GlslTarget;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.Translation;
import java.util.List;
import org.junit.jupiter.api.Test;

class MergerTest {
    private static final Options ALL = Options.builder().keepAllSwitches(true).build();

    private static Translation port(String before, String body, Options options) {
        String text = before + "RWStructuredBuffer<uint> w;\n[numthreads(1, 1, 1)]\nvoid main() {\n" + body + "}\n";
        return Atomport.translate(Source.of("a.hlsl", text), options);
    }

    private static Options keeping(String name, String... values) {
        return Options.builder().keepSwitch(name, List.of(values)).build();
    }

    @Test
    void oneWarningNamesWhatWasDroppedButNoGuardOrDefault() {
        String defaults = "#ifndef N\n#define N 1\n#endif\n";
        String body =
                "#ifdef A\nw[0] = 1;\n#endif\n#if B > 1\n#else\nw[1] = N;\n#endif\n#if !C\n#else\nw[2] = 1;\n#endif\n";
        Translation port =
                port(defaults, body, Options.builder().define("N", "2").build());
        assertEquals(List.of("switches-dropped"), codes(port));
        assertHas(port.diagnostics().get(0).message(), "branches of A, C;");
        assertEquals(List.of(), codes(port(defaults, "w[0] = N;\n", Options.defaults())));
    }

    @Test
    void branchesNestAndChainAsInTheSource() {
        String body =
                "#ifdef A\nw[0] = 1;\n#if B\nw[1] = 2;\n#endif\n#elif defined(C)\nw[2] = 3;\n#else\nw[3] = 4;\n#endif\n";
        Translation port = port("", body, ALL);
        assertHas(
                port.text(),
                "#ifdef A w[0] = 1u; #if B w[1] = 2u; #endif #elif defined(C) w[2] = 3u; #else w[3] = 4u; #endif }");
        assertEquals(8, Configuration.of(port).size());
        assertEquals(List.of(), codes(port));
        int line = port.text().lines().map(String::strip).toList().indexOf("w[2] = 3u;") + 1;
        assertEquals(10, port.sourceOf(line).orElseThrow().line());
    }

    @Test
    void membersResourcesAndExtensionsAreSwitchedUnderOneVersion() {
        String before = "struct S {\n    uint a;\n#ifdef WIDE\n    uint64_t b;\n#endif\n};\n"
                + "#ifdef WIDE\nRWStructuredBuffer<S> s : register(u3);\n#endif\n";
        Options options = ALL.toBuilder().target(GlslTarget.OPENGL).build();
        Translation port = port(before, "#ifdef WIDE\nInterlockedAdd(s[0].b, 1);\n#endif\n", options);
        assertTrue(port.text().startsWith("#version"), port.text());
        assertHas(
                port.text(),
                "#ifdef WIDE #extension",
                "uint a; #ifdef WIDE uint64_t b; #endif };",
                "#ifdef WIDE layout(");
        assertEquals(2, port.reflection().orElseThrow().resources().size());
    }

    @Test
    void aDefaultIsKeptAndValuesThatWereNotPortedAreRefused() {
        String before = "#ifndef Q\n#define Q 2\n#endif\n";
        Translation port = port(before, "#if Q == 1\nw[0] = 1;\n#endif\nw[1] = Q;\n", keeping("Q", "1", "2"));
        assertHas(
                port.text(),
                "#ifndef Q #define Q 2 #endif",
                "#error Q was ported for 1, 2",
                "#if Q == 1 w[0] = 1u; #endif w[1] = Q;");
    }

    @Test
    void aSwitchThatIsNotKeptIsStillReported() {
        Translation port = port("", "#ifdef A\nw[0] = 1;\n#endif\n#ifdef B\nw[1] = 1;\n#endif\n", keeping("A"));
        assertLacks(port.text(), "w[1]");
        assertHas(port.diagnostics().toString(), "branches of B;");
    }

    @Test
    void aConfigurationThatFailsIsAnErrorDirectiveAndAWarning() {
        Translation port = port("", "#ifdef A\nw[0] = undeclared;\n#endif\n", ALL);
        assertHas(port.text(), "#ifdef A #error");
        assertEquals(List.of("configuration-not-ported"), codes(port));
        assertEquals(1, Configuration.of(port).size());
        assertFalse(port("", "#ifdef A\n#endif\nw[0] = undeclared;\n", ALL).succeeded());
    }

    @Test
    void esNeverEvaluatesAnUndefinedMacro() {
        Options es = ALL.toBuilder().target(GlslTarget.ES).build();
        assertHas(port("", "#if A\nw[0] = 1;\n#endif\n", es).text(), "#if defined(A) && A");
    }

    @Test
    void theCheckCatchesADefaultThatComesAfterATest() {
        String before = "#ifdef Q\nstatic const uint given = 1;\n#else\nstatic const uint given = 0;\n#endif\n"
                + "#ifndef Q\n#define Q 1\n#endif\n";
        assertEquals(List.of("merge-differs"), codes(port(before, "w[0] = given;\n", ALL)));
    }

    @Test
    void refusesWhatCannotBeKept() {
        assertEquals(
                List.of("switch-defined-in-source"), codes(port("#define A 1\n", "#if A\n#endif\n", keeping("A"))));
        assertEquals(List.of("switch-value"), codes(port("", "#if A\n#endif\n", keeping("A", "fast"))));
        assertEquals(List.of("unknown-switch"), codes(port("", "", keeping("A"))));
        StringBuilder nine = new StringBuilder();
        "ABCDEFGHI"
                .chars()
                .forEach(name -> nine.append("#ifdef ").append((char) name).append("\n#endif\n"));
        assertEquals(List.of("too-many-configurations"), codes(port("", nine.toString(), ALL)));
    }
}
