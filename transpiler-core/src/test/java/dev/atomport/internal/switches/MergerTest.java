package dev.atomport.internal.switches;

import static dev.atomport.internal.stage.normalise.StagePorts.assertHas;
import static dev.atomport.internal.stage.normalise.StagePorts.assertLacks;
import static dev.atomport.internal.stage.normalise.StagePorts.codes;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.Atomport;
import dev.atomport.GlslTarget;
import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.Translation;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.preprocess.Preprocessor;
import dev.atomport.internal.source.Token;
import java.util.List;
import java.util.Map;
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
    void aBranchThatAKeptSwitchCannotReachAloneIsReported() {
        Translation port = port("", "#if A && B\nw[0] = 1;\n#endif\n", keeping("A"));
        assertEquals(List.of("switches-dropped"), codes(port));
        assertHas(port.diagnostics().toString(), "branches of B;");
    }

    @Test
    void aDefaultThatOnlySomeConfigurationsPassIsCaught() {
        String before = "#ifndef A\n#ifndef Q\n#define Q 1\n#endif\n#endif\n";
        assertEquals(List.of("merge-differs"), codes(port(before, "#if Q\nw[0] = 1;\n#endif\n", ALL)));
    }

    @Test
    void directivesKeepTheirWordsAndComments() {
        String body = """
                #if defined A // first
                w[0] = 1;
                #  if (B) /* inner */
                w[1] = 2;
                #  endif
                #else // not A
                w[2] = 3;
                #endif // A
                """;
        String text = port("", body, ALL).text();
        assertEquals(
                body.lines().filter(line -> line.startsWith("#")).toList(),
                text.lines()
                        .filter(line -> line.startsWith("#") && !line.startsWith("#version"))
                        .toList());
        assertEquals(text.indexOf("// first"), text.lastIndexOf("// first"));
    }

    @Test
    void aBlockIsClosedOnceWhicheverMemberIsLast() {
        String block = "cbuffer C {\n    uint a;\n#ifdef B\n    uint b;\n#endif\n}\n";
        assertHas(port(block, "w[0] = a;\n", ALL).text(), "uint a; #ifdef B uint b; #endif };");
    }

    @Test
    void codeThatIsSwitchedOffForGoodIsReported() {
        assertEquals(List.of("branches-dropped"), codes(port("", "#ifdef A\n#elif 0\nold;\n#endif\n", ALL)));
    }

    @Test
    void aNoBreakSpaceInADirectiveBecomesABlank() {
        assertHas(port("", "#if A\u00A0&& B\nw[0] = 1;\n#endif\n", ALL).text(), "#if A && B");
    }

    @Test
    void aConditionOnWhatIsNotKeptIsWrittenAnew() {
        String text = port("", "#if defined(A) || defined(B) // either\nw[0] = 1;\n#endif\n", keeping("A"))
                .text();
        assertHas(text, "#ifdef A // either w[0] = 1u; #endif");
        assertLacks(text, "defined(B)");
    }

    @Test
    void aConditionThatGlslangCannotReadIsWrittenAnew() {
        assertHas(
                port("", "#if Q == 2u\nw[0] = 1;\n#endif\n", keeping("Q", "1", "2"))
                        .text(),
                "#if Q == 2 w[0]");
    }

    @Test
    void aMacroThatOnlyConditionsUseComesAlong() {
        String before = "#define BOTH (A && B)\n";
        assertHas(
                port(before, "#if BOTH\nw[0] = 1;\n#endif\n", ALL).text(),
                "#define BOTH (A && B)",
                "#if BOTH w[0] = 1u;");
    }

    @Test
    void aDefaultStaysBelowItsCommentAndTheNamesOfItsValues() {
        String before =
                "#define FAST 0\n#define SLOW (1 << 1)\n// How.\n#ifndef MODE\n#define MODE FAST // usual\n#endif\n";
        for (Options options : List.of(ALL, keeping("MODE", "FAST", "SLOW"))) {
            Translation port = port(before, "#if MODE == SLOW\nw[0] = 1;\n#endif\n", options);
            assertHas(
                    port.text(),
                    "#define SLOW (1 << 1) // How. #ifndef MODE #define MODE FAST // usual #endif",
                    "#if MODE != FAST && MODE != SLOW #error",
                    "#if MODE == SLOW w[0] = 1u;");
            assertEquals("[-DMODE=FAST, -DMODE=SLOW]", Configuration.of(port).toString());
        }
    }

    @Test
    void aDefaultThatAnExtensionNeedsMovesUpWithItsComment() {
        String before = "uint one() { return 1; }\n// Wide?\n#ifndef WIDE\n#define WIDE 0\n#endif\n";
        String text =
                port(before, "#if WIDE\nuint64_t big = w[0];\n#endif\n", ALL).text();
        assertHas(text, "// Wide? #ifndef WIDE #define WIDE 0 #endif #if WIDE #extension", "uint one()");
    }

    @Test
    void aTypeIsGivenInTheSourcesSpellingAndNoOtherIsTaken() {
        Translation port = port("", "T x = w[0];\nx = x + 1;\n", keeping("T", "float2", "uint"));
        assertEquals(List.of(), codes(port));
        assertEquals("[-DT=float2, -DT=uint]", Configuration.of(port).toString());
        assertHas(preprocessed(port, Map.of("T", "float2")), "vec2 x", "x + 1.0");
        assertHas(preprocessed(port, Map.of("T", "uint")), "uint x", "x + 1u");
        assertHas(preprocessed(port, Map.of("T", "int")), "T was ported for float2, uint");
        assertHas(preprocessed(port, Map.of()), "T was ported for float2, uint");
    }

    @Test
    void theLicenceStaysAboveWhatASwitchNeeds() {
        String text = "// Licence.\n\n#version 450\nlayout(local_size_x = 1) in;\nvoid main() { T x; }\n";
        String port = Atomport.translate(Source.of("a.comp", text), keeping("T", "vec2", "vec3"))
                .text();
        assertTrue(port.startsWith("// Licence.\n\n"), port);
        assertHas(port, "#define T float2");
    }

    @Test
    void aPortThatRespellsASwitchPortsBack() {
        Options options = keeping("T", "float2", "uint");
        Translation back = Atomport.translate(
                Source.of("a.comp", port("", "T x = w[0];\n", options).text()), options);
        assertEquals("[-DT=float2, -DT=uint]", Configuration.of(back).toString());
    }

    @Test
    void aValueCannotStartALineOfThePort() {
        assertHas(
                port("", "float x = A;\n", keeping("A", "0.5\n+ 1.0")).text(),
                "#error A was ported for 0.5+1.0 #endif");
    }

    @Test
    void valuesThatNoConditionCanTestServeIfTheirPortsAgree() {
        Translation port = port("", "float x = SCALE;\n", keeping("SCALE", "0.5", "2.0"));
        assertEquals(List.of("switch-unchecked"), codes(port));
        assertHas(port.text(), "#ifndef SCALE #error SCALE was ported for 0.5, 2.0", "float x = SCALE;");
    }

    @Test
    void lineDirectivesHoldInEveryConfiguration() {
        String body = "#ifdef A\nw[0] = 1;\n#else\nw[1] = 2;\n#endif\nw[2] = 3;\n";
        Translation port = port("", body, ALL.toBuilder().lineDirectives(true).build());
        for (Configuration configuration : Configuration.of(port)) {
            List<String> places = Preprocessor.run(
                            Source.of("port", port.text()),
                            Language.GLSL,
                            configuration.appliedTo(Options.defaults()),
                            new Diagnostics())
                    .tokens()
                    .stream()
                    .filter(token -> token.is("="))
                    .map(token -> token.span().location().file() + ":"
                            + token.span().location().line())
                    .toList();
            assertEquals(
                    List.of(configuration.defines().isEmpty() ? "a.hlsl:7" : "a.hlsl:5", "a.hlsl:9"),
                    places.subList(places.size() - 2, places.size()));
        }
    }

    /** The port's tokens, or the errors. */
    private static String preprocessed(Translation port, Map<String, String> defines) {
        Diagnostics diagnostics = new Diagnostics();
        Options options = new Configuration(defines).appliedTo(Options.defaults());
        List<Token> tokens = Preprocessor.run(Source.of("port", port.text()), Language.GLSL, options, diagnostics)
                .tokens();
        return diagnostics.hasErrors()
                ? diagnostics.list().toString()
                : String.join(" ", tokens.stream().map(Token::text).toList());
    }

    @Test
    void refusesWhatCannotBeKept() {
        assertEquals(
                List.of("switch-defined-in-source"), codes(port("#define A 1\n", "#if A\n#endif\n", keeping("A"))));
        assertEquals(
                List.of("switch-unchecked", "switch-value"),
                codes(port("", "w[0] = w[1] * A;\n", keeping("A", "0.5", "2"))));
        assertEquals(List.of("unknown-switch"), codes(port("", "", keeping("A"))));
        StringBuilder nine = new StringBuilder();
        "ABCDEFGHI"
                .chars()
                .forEach(name -> nine.append("#ifdef ").append((char) name).append("\n#endif\n"));
        assertEquals(List.of("too-many-configurations"), codes(port("", nine.toString(), ALL)));
    }
}
