package dev.atomport.internal.pipeline;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.Atomport;
import dev.atomport.Diagnostic;
import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.Translation;
import dev.atomport.internal.diagnostic.Limits;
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

    @Test
    void structsThatNestOrDouble() {
        String first = "struct S0 { int a; };\n";
        assertStopsAt(
                Limits.NESTING,
                port(Language.HLSL, first + times(300, i -> "struct S" + (i + 1) + " { S" + i + " a; };\n"), "S300 s"));
        assertStopsAt(
                Limits.SPELLED_COMPONENTS,
                port(
                        Language.HLSL,
                        first + times(60, i -> "struct S" + (i + 1) + " { S" + i + " a, b; };\n"),
                        "S60 s"));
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

    @Test
    void castsThatSpellOutTooMuch() {
        assertStopsAt(
                Limits.SPELLED_COMPONENTS,
                port(Language.HLSL, "struct S { int a[100000]; };", "float b[100000]; S s = (S) b"));
    }
}
