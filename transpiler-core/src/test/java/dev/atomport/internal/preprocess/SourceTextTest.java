package dev.atomport.internal.preprocess;

import static dev.atomport.Language.GLSL;
import static dev.atomport.Language.HLSL;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.SourceFiles;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.diagnostic.Limits;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How files become tokens: continuations, encodings, damage, and the search for headers. */
class SourceTextTest {
    @TempDir
    Path root;

    @Test
    void aContinuationMayDivideAnything() {
        for (Language language : Language.values()) {
            assertEquals("a += 1.5e+3 ;", read(language, "a +\\\n= 1\\\n.5e\\\r\n+3 /\\\n* b *\\\n/ ; /\\\n/ c"));
            assertEquals("2", read(language, "#def\\\nine F\\\n(x) x\nF(2)"));
        }
    }

    @Test
    void onlyDxcContinuesALineAfterBlanks() {
        assertEquals("b [comment-continued]", read(HLSL, "// c:\\ \na\nb"));
        assertEquals("a b", read(GLSL, "// c:\\ \na\nb"));
        assertEquals("b", read(HLSL, "// /\\ \n// \\/\nb"));
    }

    @ParameterizedTest
    @CsvSource({"330,a b", "410 core,a b", "100,a b", "420,b", "300 es,b"})
    void earlyGlslEndsACommentWithItsLine(String version, String tokens) throws IOException {
        assertEquals(tokens, read(GLSL, "#version " + version + "\n// c:\\\na\nb"));
        write("src/a.h", "// c:\\\n#define A a\n#ifdef A\nA\n#endif\n");
        assertEquals(tokens, read(GLSL, "#version " + version + "\n#include \"a.h\"\nb"));
    }

    @Test
    void anExtensionGivesEarlyGlslContinuations() {
        assertEquals("b", read(GLSL, "#version 330\n#extension GL_ARB_shading_language_420pack : enable\n// \\\na\nb"));
    }

    @ParameterizedTest
    @CsvSource({"Shift_JIS,表", "Big5,功", "GBK,乗"})
    void halfACharacterHidesNoLineInSilence(String encoding, String character) throws IOException {
        Path file = Files.write(root.resolve("a"), ("// " + character + "\na\nb").getBytes(encoding));
        assertEquals(
                "b [comment-continued]",
                read(HLSL, SourceFiles.in(root).read(file).text()));
        assertEquals(
                "a b",
                read(
                        HLSL,
                        SourceFiles.in(root, Charset.forName(encoding))
                                .read(file)
                                .text()));
    }

    @ParameterizedTest
    @CsvSource({
        "Shift_JIS,これはです,a [doubtful-encoding]",
        "windows-1251,Свет,a [doubtful-encoding]",
        "windows-1252,Größe — 90°,a",
        "UTF-8,これはです ———— Свет,a"
    })
    void aCommentThatIsGarbledIsNoted(String encoding, String words, String expected) throws IOException {
        Path file = Files.write(root.resolve("a"), ("// " + words + "\na").getBytes(encoding));
        assertEquals(expected, read(HLSL, SourceFiles.in(root).read(file).text()));
    }

    @Test
    void anUnclosedCommentIsOneErrorWhereverItBegins() {
        assertEquals("[unterminated-comment]", read(HLSL, "#define A 1 /* a\nb"));
        assertEquals("a [unterminated-comment]", read(HLSL, "#if 1\na\n#endif /* a\nb"));
        assertEquals("/* b [unterminated-comment]", read(HLSL, "/* b"));
    }

    @Test
    void zerosAfterTheTextAreIgnoredAndWithinItAreOneError() {
        assertEquals("a", read(HLSL, "a\n\0\0\0\r\n\0"));
        assertEquals("[stray-character]", read(HLSL, "a\0b\0c\0d"));
    }

    @Test
    void commentsAndSkippedTextHaveLimits() {
        assertEquals("[source-too-large]", read(HLSL, "//\n".repeat(Limits.TRIVIA + 1)));
        assertEquals("[source-too-large]", read(HLSL, "//\\\n".repeat(Limits.CONTINUATIONS + 1)));
        assertEquals("[source-too-large]", read(HLSL, "#if 0\n" + ";".repeat(Limits.LEXEMES) + "\n#endif"));
    }

    @Test
    void aSecondSectionOfGodotsIsRefused() {
        assertEquals("a", read(GLSL, "#[vertex]\na"));
        assertEquals("a b [godot-section]", read(GLSL, "#[vertex]\na\n#[fragment]\nb"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            HLSL | "x.h" | src/one/two src/one src inc
            GLSL | "x.h" | src/one/two inc src/one src
            HLSL | <x.h> | inc src/one/two src/one src
            GLSL | <x.h> | inc src/one/two src/one src
            """)
    void headersAreSoughtAsTheSourcesCompilerDoes(Language language, String name, String order) throws IOException {
        write("src/one/outer.h", "#include \"two/inner.h\"");
        write("src/one/two/inner.h", "#include " + name);
        for (String directory : order.split(" ")) {
            write(directory + "/x.h", '"' + directory + '"');
        }
        for (String directory : order.split(" ")) {
            assertEquals('"' + directory + '"', read(language, "#include \"one/outer.h\""));
            Files.delete(root.resolve(directory + "/x.h"));
        }
    }

    @Test
    void aHeaderThatWindowsWouldFindFirstIsNamed() throws IOException {
        write("src/Sub/X.h", "beside");
        Assumptions.assumeFalse(Files.exists(root.resolve("src/sub/x.h")), "names ignore case here");
        assertEquals("beside", read(HLSL, "#include \"sub/x.h\""));
        write("inc/sub/x.h", "exact");
        assertEquals("exact [include-case]", read(HLSL, "#include \"sub/x.h\""));
        assertEquals("exact", read(HLSL, "#include <sub/x.h>"));
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(root.resolve(name).getParent());
        Files.writeString(root.resolve(name), text);
    }

    /** The tokens, and then the codes of the diagnostics. */
    private String read(Language language, String text) {
        Options options = Options.builder()
                .includes(SourceFiles.in(root).includes(List.of(Path.of("inc"))))
                .build();
        Diagnostics diagnostics = new Diagnostics();
        StringJoiner words = new StringJoiner(" ");
        Preprocessor.run(Source.of("src/main", text), language, options, diagnostics).tokens().stream()
                .filter(token -> !token.text().isEmpty())
                .forEach(token -> words.add(token.text()));
        diagnostics.list().forEach(diagnostic -> words.add("[" + diagnostic.code() + "]"));
        return words.toString();
    }
}
