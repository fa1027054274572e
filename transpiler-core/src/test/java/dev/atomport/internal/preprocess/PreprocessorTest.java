package dev.atomport.internal.preprocess;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.Diagnostic;
import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.source.Conditional;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.source.TokenStream;
import dev.atomport.internal.source.Trivia;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PreprocessorTest {
    private final Diagnostics diagnostics = new Diagnostics();
    private final Map<String, String> headers = new HashMap<>();

    private TokenStream run(String text, Language language, Options.Builder options) {
        options.includes(
                (path, includer) -> Optional.ofNullable(headers.get(path)).map(header -> Source.of(path, header)));
        return Preprocessor.run(Source.of("main", text), language, options.build(), diagnostics);
    }

    private TokenStream run(String text) {
        return run(text, Language.HLSL, Options.builder());
    }

    private static String spell(TokenStream stream) {
        return stream.tokens().stream()
                .map(Token::text)
                .collect(Collectors.joining(" "))
                .strip();
    }

    private String expand(String text) {
        String result = spell(run(text));
        assertEquals(List.of(), diagnostics.list());
        return result;
    }

    private static List<String> comments(Token token) {
        return token.leading().stream()
                .filter(Trivia.Comment.class::isInstance)
                .map(trivia -> ((Trivia.Comment) trivia).text())
                .toList();
    }

    @Test
    void aRunOfPlainTokensEndsAtWhateverNeedsThePreprocessor() {
        TokenStream stream = run("#define B 2\na ( B ) c /* d */ e __LINE__ f _Pragma(\"g\") h\n#undef B\nB ;\n// end");
        assertEquals("a ( 2 ) c e 2 f h B ;", spell(stream));
        assertEquals(
                List.of("a", "e", "h", "B", ""),
                stream.annotated().stream().map(Token::text).toList());
        assertEquals(
                stream.tokens().stream()
                        .filter(token -> !token.leading().isEmpty())
                        .toList(),
                stream.annotated());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
        ~#define A B + 1~#define B 2~A                              @ 2 + 1
        ~#define A A + B~#define B A~A B                            @ A + A A + B
        ~#define F(x) (x)~F(F(1)) F                                 @ ( ( 1 ) ) F
        ~#define F(x, y) y x~F((a, b), )                            @ ( a , b )
        ~#define F (x)~F                                            @ ( x )
        ~#define F() 1~F() F( )                                     @ 1 1
        ~#define G F~#define F(x) [x]~G(1)                          @ [ 1 ]
        ~#define f(a) a*g~#define g(a) f(a)~f(2)(9)                 @ 2 * 9 * g
        ~#define CAT(a, b) a##b~#define N 1~CAT(x, N) CAT(, y) CAT(<, <) @ xN y <<
        ~#define CAT(a, b) a##b~#define X(a, b) CAT(a, b)~#define N 1~X(x, N) @ x1
        ~#define CAT(a, b) a##b~#define AB 7~CAT(A, B) CAT(Texture, 2D) @ 7 Texture2D
        ~#define S(x) #x~S(a  +b "c")                               @ "a +b \\"c\\""
        ~#define V(a, ...) a(__VA_ARGS__)~V(f, 1, 2) V(g)           @ f ( 1 , 2 ) g ( )
        ~#define V(a, ...) f(a, ##__VA_ARGS__)~V(1) V(1, 2)         @ f ( 1 ) f ( 1 , 2 )
        ~#define PAIR 1, 2~#define F(a, b) b a~#define G(x) F(x)~G(PAIR) @ 2 1
        ~#define A 1~#undef A~A                                     @ A
        ~#define F(x) x~F(~#ifdef F~1~#else~2~#endif~)              @ 1
        ~#define A 1 \\~ + 2~A lo\\~ng                              @ 1 + 2 long
        ~#define L __LINE__~~L __LINE__                             @ 4 4
        0.xxx 1.0.yy 1.e+3f 0x1e+2 1.#INF                          @ 0 . xxx 1.0 . yy 1.e+3f 0x1e + 2 1.#INF
        """)
    void expandsAsCDoes(String source, String expected) {
        assertEquals(expected, expand(source.replace('~', '\n')));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 + 2 * 3 == 7",
                "defined A && defined(A) && !defined(B)",
                "A == 4 && B == 0",
                "-1 < 0 && !(-1 < 0u)",
                "0 && 1 / 0 || 1",
                "(A > 3 ? 0x10 : 1 / 0) == 020",
                "1 << 4 >> 2 == 4",
                "HAS_A",
                "__HLSL_VERSION >= 2021"
            })
    void theseConditionsHold(String condition) {
        String definitions = "#define A 4\n#define HAS_A defined(HAS_A)\n";
        assertEquals("yes", expand(definitions + "#if " + condition + "\nyes\n#else\nno\n#endif"));
        assertEquals("no", expand(definitions + "#if !(" + condition + ")\nyes\n#else\nno\n#endif"));
    }

    @Test
    void aLineDirectiveWithAnOpenQuoteIsAnError() {
        run("#line 7 \"name\nx");
        assertEquals(
                List.of("malformed-directive"),
                diagnostics.list().stream().map(Diagnostic::code).toList());
    }

    @Test
    void onlyHlslTakesTrueForOneInACondition() {
        String text = "#define ON true\n#if ON\nyes\n#else\nno\n#endif";
        assertEquals("yes", expand(text));
        assertEquals("no", spell(run(text, Language.GLSL, Options.builder())));
    }

    @Test
    void skipsNestedBranchesWithoutReadingThem() {
        assertEquals("b", expand("#if 0\n#if 1 +\ndon't $\n#else\n#endif\n#elif 1\nb\n#elif 1 / 0\n#else\nc\n#endif"));
    }

    @Test
    void aMacroCanGiveAPragma() {
        Token after = run("#define PRAGMA(x) _Pragma(#x)\nPRAGMA(pack_matrix(row_major)) a")
                .tokens()
                .get(0);
        assertEquals("a", after.text());
        Trivia.Directive pragma =
                (Trivia.Directive) after.leading().get(after.leading().size() - 1);
        assertEquals(List.of("pack_matrix", "(", "row_major", ")"), pragma.words());
    }

    @Test
    void recordsWhichBranchesWereDropped() {
        List<Conditional> branches = run("#ifdef FAST\na\n#else\nb\n#endif").conditionals();
        assertEquals(Set.of("FAST"), branches.get(0).undefined());
        assertTrue(branches.get(0).dropsCode());
        assertTrue(branches.get(1).taken());
    }

    @Test
    void definesWhatTheOptionsAndTheVersionSay() {
        String text = "#version 310 es\n#extension GL_EXT_x : require\n__VERSION__ GL_ES N GL_core_profile";
        TokenStream stream = run(text, Language.GLSL, Options.builder().define("N", "2 + 1"));
        assertEquals("310 1 2 + 1 GL_core_profile", spell(stream));
        assertEquals(Set.of("GL_EXT_x"), stream.extensions());
        assertTrue(stream.es());
    }

    @Test
    void readsAGuardedHeaderOnce() {
        headers.put("once.h", "#pragma once\na");
        headers.put("dir/guard.h", "#ifndef G\n#define G\nb\n#endif");
        String twice = "#include \"once.h\"\n#define NAME <dir/guard.h>\n#include NAME\n";
        assertEquals("a b", expand(twice + twice));
    }

    @Test
    void tokensKeepTheirComments() {
        List<Token> tokens =
                run("#define F(x) x\n// above\nF(a /* inside */) b // last").tokens();
        assertEquals(List.of("// above"), comments(tokens.get(0)));
        assertEquals(List.of("/* inside */"), comments(tokens.get(1)));
        assertEquals(List.of("// last"), comments(tokens.get(2)));
    }

    @Test
    void tokensKnowTheMacroAndArgumentTheyCameThrough() {
        TokenStream stream = run("#define TWICE(x) x + x\nTWICE(a * b)");
        List<String> ranges = stream.expansions().stream()
                .map(e -> (e.isArgument() ? "argument " : "macro ") + e.first() + ".." + e.end())
                .toList();
        assertEquals(List.of("macro 0..7", "argument 0..3", "argument 4..7"), ranges);
        assertEquals("main:2:7", stream.tokens().get(0).site().location().toString());
        assertEquals("main:2:1", stream.tokens().get(3).site().location().toString());
    }

    @Test
    void anErrorNamesTheMacroAndIncludeItCameThrough() {
        headers.put("h", "#define BAD 1 $ 2\n  BAD");
        run("\n#include \"h\"");
        Diagnostic error = diagnostics.list().get(0);
        assertEquals("h:2:3", error.location().toString());
        assertEquals(
                List.of("expanded from macro 'BAD' h:1:15", "included from here main:2:10"),
                error.related().stream()
                        .map(note -> note.message() + " " + note.location())
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
        a /* b                         @ main:1:3 unterminated-comment
        ~#if 1                         @ main:2:2 unterminated-conditional
        ~#endif                        @ main:2:2 unmatched-directive
        ~#if 1~#else~#else~#endif      @ main:4:2 branch-after-else
        ~#if 1 +~#endif                @ main:2:2 malformed-condition
        ~#if 1 % 0~#endif              @ main:2:2 condition-divides-by-zero
        ~#frobnicate                   @ main:2:2 unknown-directive
        ~#define F(a, a) a             @ main:2:10 malformed-directive
        ~#define F(a) a~F(1, 2)        @ main:3:1 macro-argument-count
        ~#define F(a) a~F(1            @ main:3:1 unterminated-macro-call
        ~#define F(a) a##+~F(x)        @ main:3:1 invalid-paste
        ~#include "absent"             @ main:2:10 include-not-found
        ~#line 40 "other"~#error no    @ other:40:1 error-directive
        """)
    void reportsWithAPosition(String source, String expected) {
        run(source.replace('~', '\n'));
        assertEquals(
                List.of(expected),
                diagnostics.list().stream()
                        .map(d -> d.location() + " " + d.code())
                        .toList());
    }

    @Test
    void anIncludeCycleIsAnError() {
        headers.put("loop", "#include \"loop\"\n#include \"loop\"");
        run("#include \"loop\"");
        assertEquals("include-too-deep", diagnostics.list().get(0).code());
    }

    @Test
    void anExponentialMacroIsAnError() {
        StringBuilder text = new StringBuilder("#define M0\n");
        for (int i = 1; i < 60; i++) {
            text.append("#define M%d M%d M%d\n".formatted(i, i - 1, i - 1));
        }
        run(text + "M59");
        assertEquals("source-too-large", diagnostics.list().get(0).code());
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void everyLineEndCountsAsOne(String end) {
        Token last = run("\uFEFF#define A \\" + end + "1" + end + "// c" + end + end + " A")
                .tokens()
                .get(0);
        assertEquals("1 main:5:2", last.text() + " " + last.site().location());
    }
}
