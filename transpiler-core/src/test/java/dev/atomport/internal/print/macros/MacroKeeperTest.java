package dev.atomport.internal.print.macros;

import static dev.atomport.internal.print.Ports.assertHas;
import static dev.atomport.internal.print.Ports.assertLacks;
import static dev.atomport.internal.print.Ports.body;
import static dev.atomport.internal.print.Ports.fromGlsl;
import static dev.atomport.internal.print.Ports.fromHlsl;
import static dev.atomport.internal.print.Ports.messages;
import static dev.atomport.internal.print.Ports.of;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.atomport.Options;
import dev.atomport.Translation;
import dev.atomport.internal.print.Ports;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MacroKeeperTest {
    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
        N 8                              @ data[N] = N * 2;          @ N 8                                @ data[N] = N * 2;
        HALF(x) lerp(0.0, x, 0.5)        @ float f = HALF(2.0);      @ HALF(x) mix(0.0, x, 0.5)           @ float f = HALF(2.0);
        SQUARE(x) ((x) * (x))            @ float f = SQUARE(1.0 + frac(2.0)); @ SQUARE(x) ((x) * (x))     @ float f = SQUARE(1.0 + fract(2.0));
        REAL3 float3                     @ REAL3 v = REAL3(1, 2, 3); @ REAL3 vec3                         @ REAL3 v = REAL3(1, 2, 3);
        FLIP InterlockedXor              @ FLIP(data[0], 1u);        @ FLIP atomicXor                     @ FLIP(data[0], 1u);
        DO(op, d) Interlocked##op(d, 1u) @ DO(Max, data[0]); DO(Or, data[1]); @ DO(op, d) atomic##op(d, 1u) @ DO(Max, data[0]); DO(Or, data[1]);
        BOTH(a, b) data[a] = 1; data[b] = 2 @ BOTH(3, 4);            @ BOTH(a, b) data[a] = 1u; data[b] = 2u @ BOTH(3, 4);
        ONCE(a) do { data[a] = 1; } while (false) @ ONCE(3);         @ ONCE(a) do { data[a] = 1u; } while (false) @ ONCE(3);
        """)
    void aMacroStaysWithItsBodyPorted(String definition, String use, String portedDefinition, String portedUse) {
        Translation port = fromHlsl("#define " + definition, use);
        assertHas("#define " + portedDefinition + "\n", port);
        assertEquals(portedUse + "\n", body(port));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            ARGS x, y            @ float x = 1, y = 2; x = max(ARGS); @ ARGS x, y             @ x = max(ARGS);
            FOR(i, n) for (int i = 0; i < n; i++) @ FOR(k, 4) { data[k] = 1; } @ FOR(i, n) for (int i = 0; i < n; i++) @ FOR(k, 4) {
            IF_SET(i) if (data[i]) @ IF_SET(2) data[0] = 1;           @ IF_SET(i) if (data[i] != 0u) @ IF_SET(2) data[0] = 1u;
            UNROLL [unroll]      @ UNROLL for (;;) { break; }         @ UNROLL [[unroll]]     @ UNROLL for (;;)
            SUM 1 + 2            @ int a = SUM; int b = SUM * a;      @ SUM 1 + 2             @ int b = SUM * a;
            AT(i) data[4 + i]    @ AT(data[0] + 1) = 0;               @ AT(i) data[4 + i]     @ AT(data[0] + 1u) = 0u;
            REAL min16float      @ float a = 1; a = (REAL) a;         @ REAL float            @ a = REAL(a);
            V vector<float, 3>   @ V v = 0;                           @ V vec3                @ V v = vec3(0.0);
            FIXED static const   @ FIXED int n = 2;                   @ FIXED const           @ FIXED int n = 2;
            """)
    void aMacroStaysThatIsNoWholeExpressionOrStatement(String definition, String use, String ported, String portedUse) {
        Translation port = fromHlsl("#define " + definition, use);
        assertHas("#define " + ported + "\n", port);
        assertHas(portedUse, port);
    }

    @Test
    void aBodyThatComesToRepeatAnArgumentIsNoted() {
        Translation port = Ports.fromHlsl(
                "#define SQUARE(x) pow(x, 2)\n#define TWICE(x) (x + x)",
                "float f = data[1];\ndata[0] = uint(SQUARE(f) + TWICE(f));");
        assertEquals(
                List.of(
                        "the port of macro 'SQUARE' repeats an argument, so new uses must give it none with side effects"),
                Ports.messages(port, "macro-repeats-argument"));
    }

    @Test
    void macrosForQualifiersAndParametersStay() {
        String macros = "#define OUT(T) out T\n#define INLINE\n#define PAIR int a, in int b\n";
        String function = "INLINE void add(PAIR, OUT(int) c) { c = a + b; }\n";
        Translation port = fromHlsl(macros + "#define LDS groupshared\nLDS int sum;\n" + function, "add(1, 2, sum);");
        assertHas(macros + "#define LDS shared\nLDS int sum;\n" + function, port);
    }

    @Test
    void aQualifierThatThePortAddsIsNoPartOfAMacro() {
        Translation port = fromGlsl("#define FIXED const\n#define FINE highp\nFIXED FINE uint n = 2u;", "data[0] = n;");
        assertHas("#define FIXED const\nstatic FIXED uint n = 2u;", port);
        assertLacks("FINE", port);
    }

    @Test
    void aMacroForTheGroupSizeStaysInBothDirections() {
        Translation port = of("#define GROUP(x, y) [numthreads(x, y, 1)]\nGROUP(8, 4)\nvoid main() {}");
        assertHas("#define GROUP(x, y) layout(local_size_x = x, local_size_y = y) in;\n", port);
        assertHas("GROUP(8, 4)\n", port);
        assertHas("#define GROUP(x, y) [numthreads(x, y, 1)]\n", of(port.text()));
    }

    @Test
    void usesThatConvertAnArgumentDifferentlyDoSoInTheCall() {
        Translation port = fromHlsl("#define SET(i, v) found[i] = v", "int found[2]; SET(0, 1); SET(1, data[0]);");
        assertHas("SET(0, 1); SET(1, int(data[0]));", port);
    }

    @Test
    void aMacroForNothingWithArgumentsGoesWithANote() {
        Translation port = fromHlsl("#define CHECK(x)", "CHECK(frac(1.5) > 0); data[0] = 1;");
        assertLacks("CHECK", port);
        assertEquals(1, messages(port, "macro-expanded").size());
    }

    @Test
    void aLongBodyKeepsItsLines() {
        Translation port = fromHlsl("#define BITS(a) \\\n    ((a << 1) | \\\n    (a << 2))", "int n = BITS(1);");
        assertHas("((a << 1) | \\\n", port);
    }

    @Test
    void aCallThatBecomesAnOperatorGetsParentheses() {
        Translation port = fromHlsl("#define INVERSE(x) rcp(x)", "float f = 2; f = INVERSE(f) / INVERSE(f + 1);");
        assertHas("#define INVERSE(x) (1.0 / (x))\n", port);
        assertHas("f = INVERSE(f) / INVERSE(f + 1.0);", port);
    }

    @Test
    void anAssignedArgumentGetsNone() {
        Translation port =
                fromHlsl("#define TAKE(old) InterlockedAdd(data[0], 1, old)", "uint a, b; TAKE(a); TAKE(b);");
        assertHas("#define TAKE(old) old = atomicAdd(data[0], 1u)\n", port);
    }

    @Test
    void aSamplerIsNamedAfterTheArgumentThatNamesItsTexture() {
        Translation port = fromGlsl(
                "#define TAP(t) textureLod(t, vec2(0.5, 0.5), 0.0)\nuniform sampler2D a, b;",
                "vec4 c = TAP(a) + TAP(b);");
        assertHas("#define TAP(t) t.SampleLevel(t##Sampler, float2(0.5, 0.5), 0.0)\n", port);
    }

    @Test
    void macrosForFieldsAndCasesStay() {
        Translation port = fromHlsl(
                "#define FIELD(T, n) T n;\n#define CASE(n, v) case n: data[0] = v; break;\nstruct S { FIELD(int2, a) FIELD(int, b) };",
                "switch (data[1]) {\n    CASE(0, 4)\n    CASE(1, 5)\n}");
        assertHas("struct S { FIELD(ivec2, a) FIELD(int, b) };", port);
        assertHas("    CASE(0u, 4u)\n        CASE(1u, 5u)\n", port);
    }

    @Test
    void aWordThatBeginsLikeAPastedArgumentByChanceIsNotPasted() {
        assertHas("#define BOTH(n) uvec2 n, n##2\n", fromHlsl("#define BOTH(n) uint2 n, n##2", "BOTH(u);"));
    }

    @Test
    void macrosStayWithinMacros() {
        Translation port = fromHlsl(
                "#define N 4\n#define AT(i) data[(i) * N]\n#define ADD(i, v) InterlockedAdd(AT(i), v)",
                "ADD(N + 1, AT(2));");
        assertHas("#define AT(i) data[(i) * N]\n#define ADD(i, v) atomicAdd(AT(i), v)\n", port);
        assertEquals("ADD(N + 1, AT(2));\n", body(port));
    }

    @Test
    void aMacroWhoseUsesDifferIsExpandedWithANote() {
        Translation port = fromHlsl(
                "#define LESS(a, b) (a < b)", "float2 v = 1; bool2 each = LESS(v, v); bool one = LESS(v.x, v.y);");
        assertLacks("LESS", port);
        assertEquals(
                List.of("macro 'LESS' is expanded, since its uses do not all port alike"),
                messages(port, "macro-expanded"));
    }

    @Test
    void aMacroThatWouldCaptureAWordOfThePortIsExpanded() {
        Translation port =
                fromHlsl("#define mix 3\n#define F(fract) frac(fract)", "float f = lerp(0.0, F(0.5), 0.5) * mix;");
        assertLacks("#define", port);
        assertEquals("float f = mix(0.0, fract(0.5), 0.5) * 3;\n", body(port));
    }

    @Test
    void aUseThatIsNoWholeExpressionAndPortsOtherwiseIsExpanded() {
        Translation port = fromHlsl("#define SUM 1 + 2", "int a = SUM;\nfloat b = SUM * 0.5;");
        assertEquals("int a = SUM;\nfloat b = 1.0 + 2.0 * 0.5;\n", body(port));
        assertEquals(1, messages(port, "macro-expanded-here").size());
    }

    @Test
    void aRedefinedMacroKeepsEachMeaning() {
        String statements = "#define N 1\nint a = N;\n#undef N\n#define N 2\nint b = N;\n";
        assertEquals(statements, body(fromHlsl("", statements)));
    }

    @Test
    void aMacroOfTheCommandLineIsDefinedInThePort() {
        Translation port = of(
                "[numthreads(LANES, 1, 1)] void main() {}",
                Options.builder().define("LANES", "32").define("IDLE", "1"));
        assertHas("#define LANES 32\n", port);
        assertHas("local_size_x = LANES", port);
        assertLacks("IDLE", port);
    }

    @Test
    void anUnusedConstantStaysButUnusedSourceCodeDoesNot() {
        Translation port =
                fromHlsl("#define SPARE (1 << 4) // for later\n#define ZERO float3(0, 0, 0)", "data[0] = 1;");
        assertHas("#define SPARE (1 << 4) // for later\n", port);
        assertLacks("ZERO", port);
        assertEquals(1, messages(port, "macro-left-out").size());
    }
}
