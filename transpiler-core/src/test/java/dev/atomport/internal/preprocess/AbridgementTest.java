package dev.atomport.internal.preprocess;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.source.TokenStream;
import dev.atomport.internal.source.Trivia;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AbridgementTest {
    private static final String NUMBERS = """
            #define FIRST 0
            #define N1 1
            #define N2 (N1 + 1)
            #define N3 3
            #define KERNEL [numthreads(1, 1, 1)]
            #define renamed other
            #define LAST 4
            """;

    private final List<String> opened = new ArrayList<>();

    @Test
    void omitsWhatNothingNames() {
        String header = """
                #define A 1
                #define B 2
                #define C B
                #define D 4
                int f() { return A; }
                #define E 5
                int g() { return E; }
                #define F 6
                int h() { return C; }
                #define G 7
                int i() { return G; }
                """;
        TokenStream text = abridged("#include \"a\"\nh", Map.of("a", header));
        assertEquals("; int h ( ) { return 2 ; } ; h", spelled(text));
        assertEquals(List.of("A", "B", "C", "D", "F", "G"), defined(text));
    }

    @Test
    void keepsCommentsThatStandByThemselves() {
        String header = """
                #define A 1
                // About B.
                #define B 2 // Two.

                // A heading.

                #define C 3
                #define D 4
                """;
        TokenStream text = abridged("#include \"a\"\n", Map.of("a", header));
        assertEquals(List.of("A", "C"), defined(text));
        assertEquals(
                List.of("// A heading."),
                text.tokens().get(0).leading().stream()
                        .filter(Trivia.Comment.class::isInstance)
                        .map(comment -> ((Trivia.Comment) comment).text())
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    '#define N(n) N##n'                                   | N(2) N(3)
                    '#if N2 == 2\\nint two;\\n#endif'                     | ''
                    '#undef N3'                                           | N3 N2
                    'int f() { return N3; }'                              | f
                    'int f() { return 0; }\\n#define X\\nint g4() { return 0; }\\n#define Y\\nint h() { return 0; }\\n#define G(n) g##n' | G(4)
                    'int f() { return 0; }\\n#define X\\nint patch() { return 0; }\\n#define Y\\nint h() { return 0; }' | '"patch"'
                    'int f() { return 0; }\\n#define X\\nKERNEL void k() {}\\n#define Y\\nint h() { return 0; }' | ''
                    'int f() { return 0; }\\n#define X\\nint renamed() { return 0; }\\n#define Y\\nint h() { return 0; }' | other
                    """)
    void aLaterHeaderFindsWhatAWholeReadingWould(String later, String code) {
        Map<String, String> headers = Map.of("a", NUMBERS, "b", "\n" + later.replace("\\n", "\n") + "\n");
        String shader = "#include \"a\"\n#include \"b\"\n" + code;
        assertEquals(
                spelled(read(shader, headers, Abridgement.none()))
                        .replace("; ", "")
                        .replace(";", "")
                        .strip(),
                spelled(abridged(shader, headers))
                        .replace("; ", "")
                        .replace(";", "")
                        .strip());
    }

    @Test
    void opensNoHeaderThatAWholeReadingWouldNot() {
        String choice = "#if N3 == 3\n#include \"right\"\n#else\n#include \"wrong\"\n#endif\n";
        abridged("#include \"a\"\n#include \"b\"\n", Map.of("a", NUMBERS, "b", choice, "right", "", "wrong", ""));
        assertEquals(List.of("a", "b", "right"), opened.stream().distinct().toList());
    }

    @Test
    void endsByReadingAllIfEachReadingLacksSomething() {
        String links = IntStream.range(0, 20)
                .mapToObj(i -> "#define GAP" + i + "\n#define LINK" + i + " " + (i + 1) + "\n")
                .collect(Collectors.joining("", "#define FIRST\n", "#define LAST\n"));
        String shader = "#include \"a\"\n#define PASTE(n) LINK##n\n#define NEXT(n) PASTE(n)\n" + "NEXT(".repeat(20)
                + "0" + ")".repeat(20);
        assertEquals("20", spelled(abridged(shader, Map.of("a", links))));
    }

    private TokenStream abridged(String shader, Map<String, String> headers) {
        return read(shader, headers, new Abridgement(1));
    }

    private TokenStream read(String shader, Map<String, String> headers, Abridgement abridgement) {
        Options options = Options.builder()
                .includes((path, includer) -> {
                    opened.add(path);
                    return Optional.of(Source.of(path, headers.get(path)));
                })
                .build();
        Diagnostics diagnostics = new Diagnostics();
        TokenStream text = Preprocessor.runOnUsed(
                Source.of("shader", shader), Language.HLSL, options, List.of(), abridgement, diagnostics);
        assertEquals(List.of(), diagnostics.list());
        return text;
    }

    private static List<String> defined(TokenStream text) {
        return text.annotated().stream()
                .flatMap(token -> token.leading().stream())
                .filter(Trivia.Define.class::isInstance)
                .map(define -> ((Trivia.Define) define).macro().identifier())
                .toList();
    }

    private static String spelled(TokenStream text) {
        return text.tokens().stream()
                .map(Token::text)
                .collect(Collectors.joining(" "))
                .strip();
    }
}
