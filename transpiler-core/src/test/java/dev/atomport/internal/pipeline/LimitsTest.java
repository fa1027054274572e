package dev.atomport.internal.pipeline;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.Atomport;
import dev.atomport.Diagnostic;
import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.Translation;
import dev.atomport.internal.diagnostic.Limits;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Input far past a limit ends in an error that names the limit, and input just inside it is ported. */
class LimitsTest {
    private static String times(int count, IntFunction<String> piece) {
        return IntStream.range(0, count).mapToObj(piece).collect(Collectors.joining());
    }

    private static Translation port(Language language, String declarations, String statements) {
        String header = language == Language.HLSL
                ? "RWStructuredBuffer<int> data;\n" + declarations + "\n[numthreads(1, 1, 1)]"
                : "#version 450\nlayout(binding = 0) buffer Data { int data[]; };\n" + declarations
                        + "\nlayout(local_size_x = 1) in;";
        Source source =
                Source.of("limit", header + " void main() { int x = data[0]; " + statements + "; data[1] = x; }\n");
        Options options = Options.builder()
                .language(language)
                .includes((path, includer) -> Optional.of(Source.of(path, "#include \"" + path + "\"\n")))
                .build();
        return Atomport.translate(source, options);
    }

    private static void assertStopsAt(int limit, Translation port) {
        assertFalse(port.succeeded());
        Diagnostic error = port.diagnostics().stream()
                .filter(one -> one.severity() == Diagnostic.Severity.ERROR)
                .findFirst()
                .orElseThrow();
        assertTrue(error.message().contains(String.valueOf(limit)), error::toString);
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void nesting(Language language) {
        int inside = Limits.NESTING - 16;
        assertTrue(port(language, "", "x = " + "(x + ".repeat(inside) + "x" + ")".repeat(inside))
                .succeeded());
        assertStopsAt(Limits.NESTING, port(language, "", "x = " + "(".repeat(50_000) + "x" + ")".repeat(50_000)));
        assertStopsAt(Limits.NESTING, port(language, "", "{".repeat(50_000) + "}".repeat(50_000)));
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void chains(Language language) {
        assertTrue(port(language, "", "x = x" + " + x".repeat(Limits.CHAIN_LENGTH - 16))
                .succeeded());
        assertStopsAt(Limits.CHAIN_LENGTH, port(language, "", "x = x" + " + x".repeat(50_000)));
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void typeSize(Language language) {
        assertTrue(port(language, "", "int wide[4096][4096]; x = wide[x][x]").succeeded());
        assertStopsAt(Limits.COMPONENTS, port(language, "", "int wide[4096][4097]"));
    }

    @Test
    void fileSize() {
        assertStopsAt(Limits.FILE_CHARACTERS, port(Language.HLSL, " ".repeat(Limits.FILE_CHARACTERS), ""));
    }

    @Test
    void macrosThatDouble() {
        String macros = "#define A0 x\n" + times(40, i -> "#define A" + (i + 1) + " A" + i + " + A" + i + "\n");
        assertStopsAt(Limits.TOKENS, port(Language.HLSL, macros, "x = A40"));
    }

    @Test
    void aHeaderThatIncludesItself() {
        assertStopsAt(Limits.INCLUDE_DEPTH, port(Language.HLSL, "#include \"self\"", ""));
    }

    @Test
    void headersThatDouble() {
        Options options = Options.builder()
                .language(Language.HLSL)
                .includes((path, includer) -> Optional.of(
                        Source.of(path, path.length() > 30 ? "" : ("#include \"" + path + "x\"\n").repeat(2))))
                .build();
        assertStopsAt(Limits.INCLUDES, Atomport.translate(Source.of("limit", "#include \"x\"\n"), options));
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void structsThatNestOrDouble(Language language) {
        String first = "struct S0 { int a; };\n";
        assertStopsAt(
                Limits.NESTING,
                port(language, first + times(300, i -> "struct S" + (i + 1) + " { S" + i + " a; };\n"), "S300 s"));
        assertStopsAt(
                Limits.SPELLED_COMPONENTS,
                port(language, first + times(60, i -> "struct S" + (i + 1) + " { S" + i + " a, b; };\n"), "S60 s"));
    }

    @Test
    void templatesThatDouble() {
        String template = "template<int N, int M> int f() { return f<N + 1, 2 * M>() + f<N + 1, 2 * M + 1>(); }";
        assertStopsAt(Limits.TEMPLATE_INSTANCES, port(Language.HLSL, template, "x = f<0, 0>()"));
    }

    @Test
    void defaultArgumentsThatDouble() {
        String tower = times(40, i -> "int f" + (i + 1) + "(int a = f" + i + "() + f" + i + "()) { return a; }\n");
        assertStopsAt(Limits.SPELLED_COMPONENTS, port(Language.HLSL, "int f0() { return 1; }\n" + tower, "x = f40()"));
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void overloads(Language language) {
        IntFunction<String> overload = i -> "void f(int a[" + (i + 1) + "]) {}\n";
        assertTrue(port(language, times(Limits.OVERLOADS, overload), "").succeeded());
        assertStopsAt(Limits.OVERLOADS, port(language, times(Limits.OVERLOADS + 1, overload), ""));
    }

    @Test
    void usingDirectivesAndDeclarations() {
        String namespace = "namespace n { void f() {} }\n";
        assertTrue(port(Language.HLSL, namespace + "using namespace n;".repeat(Limits.USING_DIRECTIVES), "f()")
                .succeeded());
        assertStopsAt(
                Limits.USING_DIRECTIVES,
                port(Language.HLSL, namespace + "using namespace n;".repeat(Limits.USING_DIRECTIVES + 1), ""));
        assertStopsAt(
                Limits.OVERLOADS,
                port(Language.HLSL, namespace + "namespace n { " + "using n::f;".repeat(60) + " }", ""));
    }

    @Test
    void ancestors() {
        String line = "struct S0 { int a; };\n" + times(100, i -> "struct S" + (i + 1) + " : S" + i + " {};\n");
        assertTrue(port(Language.HLSL, line, "S" + Limits.ANCESTORS + " s; s.a = x")
                .succeeded());
        assertStopsAt(Limits.ANCESTORS, port(Language.HLSL, line, "S" + (Limits.ANCESTORS + 1) + " s"));
    }

    @Test
    void macrosThatNestOrHaveManyParameters() {
        String chain = "#define M0 x\n" + times(Limits.EXPANSION_DEPTH, i -> "#define M" + (i + 1) + " M" + i + "\n");
        assertTrue(port(Language.HLSL, chain, "x = M" + (Limits.EXPANSION_DEPTH - 1))
                .succeeded());
        assertStopsAt(Limits.EXPANSION_DEPTH, port(Language.HLSL, chain, "x = M" + Limits.EXPANSION_DEPTH));
        assertStopsAt(
                Limits.MACRO_PARAMETERS,
                port(Language.HLSL, "#define F(" + times(Limits.MACRO_PARAMETERS, i -> "a" + i + ",") + "z)", ""));
    }

    @Test
    void bracketsOfAnotherKindCloseNothing() {
        assertStopsAt(Limits.NESTING, port(Language.GLSL, "layout" + "(]".repeat(50_000) + ";", ""));
    }

    @Test
    void declarations() {
        assertStopsAt(
                Limits.DECLARATIONS,
                port(Language.GLSL, "int " + times(Limits.DECLARATIONS, i -> "a" + i + ",") + "z;", ""));
    }

    @Test
    void modestPiecesThatAddUp() {
        assertStopsAt(
                Limits.SPELLED_IN_ALL,
                port(Language.HLSL, "struct S { int a[60000]; };", "{ S s = (S) x; }".repeat(9)));
        String instances = times(600, i -> "x = f<" + i + ">();");
        assertStopsAt(
                Limits.TOKENS,
                port(Language.HLSL, "template<int N> int f() { " + ";".repeat(2000) + " return N; }", instances));
    }

    @Test
    void callsThatEachWriteMoreThanTheLast() {
        String chain = "int f0() { return 0; }\n"
                + times(3000, i -> "int g" + i + "; int f" + (i + 1) + "() { g" + i + " = 1; return f" + i + "(); }\n");
        assertStopsAt(Limits.ANALYSIS_WORK, port(Language.GLSL, chain, "data[x] = f3000()"));
    }

    @Test
    void aPortThatIsMostlyIndentation() {
        String choices = "x = " + "x > 0 ? atomicAdd(data[0], 1) : ".repeat(1500) + "1;";
        assertStopsAt(Limits.PORT_CHARACTERS, port(Language.GLSL, "", choices.repeat(3)));
    }

    @Test
    void theDiagnosticsOfALongLineShareItsText() {
        List<Diagnostic> errors =
                port(Language.GLSL, "layout(x);".repeat(100), "").diagnostics();
        assertSame(
                errors.get(0).location().lineText(), errors.get(99).location().lineText());
    }

    @Test
    void aWideStructFindsItsFields() {
        String wide = "struct S { " + times(100, i -> "int a" + i + ";") + " };";
        assertTrue(port(Language.GLSL, wide, "S s; s.a99 = x").text().contains("s.a99 = x"));
        assertFalse(port(Language.GLSL, wide, "S s; s.a100 = x").succeeded());
    }

    @Test
    void castsThatSpellOutTooMuch() {
        assertStopsAt(
                Limits.SPELLED_COMPONENTS,
                port(Language.HLSL, "struct S { int a[100000]; };", "float b[100000]; S s = (S) b"));
    }
}
