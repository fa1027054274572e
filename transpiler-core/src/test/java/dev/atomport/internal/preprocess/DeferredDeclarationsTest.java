package dev.atomport.internal.preprocess;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.source.Expansion;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.source.TokenStream;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DeferredDeclarationsTest {
    @Test
    void readsWhatIsNamedAndWhatThatNames() {
        String header = """
                static const int A = 1;
                static const int B = 2;
                struct S { int x; };
                int first() { return B; }
                int second(S s) { return 0; }
                int third() { return first(); }
                int third(int overload) { return 1; }
                """;
        assertEquals(
                "; static const int B = 2 ; ; int first ( ) { return B ; } ; int third ( ) { return first ( ) ; }"
                        + " int third ( int overload ) { return 1 ; } third",
                spelled(used(Language.HLSL, header, "third")));
    }

    @Test
    void expandsTheMacrosOfTheDeclarationsOwnPlace() {
        String header = """
                #define N 1
                int f() { return N + LATER; }
                #undef N
                #define N 2
                #define LATER 3
                int g() { return N; }
                """;
        TokenStream text = used(Language.GLSL, header, "f g N");
        assertEquals("int f ( ) { return 1 + LATER ; } int g ( ) { return 2 ; } f g 2", spelled(text));
        assertEquals(
                List.of(6, 17, 22),
                text.expansions().stream().map(Expansion::first).toList());
        for (int i = 0; i < text.tokens().size(); i++) {
            assertEquals(i, text.tokens().get(i).index());
        }
    }

    @Test
    void followsPastedNamesStringsAndTheEntryPoint() {
        String header = """
                #define CALL(n) load##n
                int load4() { return 4; }
                int load8() { return 8; }
                float patch() { return 0; }
                void main() {}
                """;
        assertEquals(
                "int load4 ( ) { return 4 ; } ; float patch ( ) { return 0 ; } void main ( ) { } load4 \"patch\"",
                spelled(used(Language.HLSL, header, "CALL(4) \"patch\"")));
    }

    @Test
    void runsTheConditionalsOfADeclarationOnceWhetherOrNotItIsRead() {
        String header = """
                #define A
                int f() {
                #ifndef A
                #if B
                #endif
                #else
                    { return 1; }
                #endif
                }
                int g() {
                #ifdef A
                    return 2;
                #else
                    return 3;
                #endif
                }
                #undef A
                """;
        TokenStream text = used(Language.GLSL, header, "g");
        assertEquals("; int g ( ) { return 2 ; } g", spelled(text));
        assertEquals(
                List.of("ifndef false", "else true", "ifdef true", "else false"),
                text.conditionals().stream()
                        .map(each -> each.directive() + " " + each.taken())
                        .toList());
    }

    @Test
    void looksIntoNamespacesButNotIntoFunctions() {
        String header = """
                namespace n { int f() { return 0; } }
                int g() {
                #define ONE 1
                    static const int k = ONE;
                }
                """;
        assertEquals(
                "namespace n { ; } int g ( ) { static const int k = 1 ; }", spelled(used(Language.HLSL, header, "")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "const int uniformToTheHost = 1;",
                "static const int a = 1, b = 2;",
                "static const uint ticket = next();",
                "#define NEXT next()\nstatic const uint ticket = NEXT;",
                "static const uint ticket = counter++;",
                "struct S { int x; } instance;",
                "[numthreads(1, 1, 1)] void kernel() {}",
                "#define KERNEL [numthreads(1, 1, 1)]\nKERNEL void kernel() {}",
                "float4 shade(float2 uv : TEXCOORD) : SV_Target { return 0; }",
                "Output vertex(Input input) { return input; }",
                "void f() {\n#if 1\n} Buffer<int> b; void g() {\n#endif\n}",
                "void f() {\n#if 0\n{\n#endif\n} Buffer<int> b; void g() {\n#if 0\n}\n#endif\n}",
                "int S::method() { return 0; }",
                "#define renamed other\nint renamed() { return 0; }",
                "#define RESOURCE Buffer<int> b;\nRESOURCE int f() { return 0; }",
                "#define END }\n#define BEGIN {\nvoid f() { END Buffer<int> b; void g() BEGIN }",
                "void f() { _Pragma(\"pack_matrix(row_major)\") }"
            })
    void readsWhatMayMatterUnnamed(String header) {
        TokenStream whole = Preprocessor.run(shader(""), Language.HLSL, including(header), new Diagnostics());
        assertEquals(spelled(whole), spelled(used(Language.HLSL, header, "")));
    }

    private static TokenStream used(Language language, String header, String code) {
        Diagnostics diagnostics = new Diagnostics();
        TokenStream text = Preprocessor.runOnUsed(shader(code), language, including(header), diagnostics);
        assertEquals(List.of(), diagnostics.list());
        return text;
    }

    private static Source shader(String code) {
        return Source.of("shader", "#include \"header\"\n" + code);
    }

    private static Options including(String header) {
        return Options.builder()
                .includes((path, includer) -> Optional.of(Source.of(path, header)))
                .build();
    }

    private static String spelled(TokenStream text) {
        return text.tokens().stream()
                .map(Token::text)
                .collect(Collectors.joining(" "))
                .strip();
    }
}
