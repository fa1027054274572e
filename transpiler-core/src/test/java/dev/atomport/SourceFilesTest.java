package dev.atomport;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceFilesTest {
    private static final String TEXT = "// café, 5 €\r\nvoid main() {}";

    @TempDir
    Path root;

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "UTF-32BE,true",
        "windows-1252,false"
    })
    void theEncodingIsToldFromTheBytes(String encoding, boolean marked) throws IOException {
        assertEquals(TEXT, read(SourceFiles.in(root), ((marked ? "\uFEFF" : "") + TEXT).getBytes(encoding)));
    }

    @Test
    void oneLegacyByteDoesNotGarbleTheRest() throws IOException {
        byte[] mixed = {(byte) 0xc3, (byte) 0xa9, ' ', (byte) 0xe9, 0x1a};
        assertEquals("é é", read(SourceFiles.in(root), mixed));
    }

    @Test
    void aGivenEncodingYieldsToAMarkAndRefusesWhatItCannotRead() throws IOException {
        SourceFiles japanese = SourceFiles.in(root, Charset.forName("Shift_JIS"));
        assertEquals("// 表", read(japanese, "// 表".getBytes("Shift_JIS")));
        assertEquals("// 表", read(japanese, "\uFEFF// 表".getBytes(StandardCharsets.UTF_8)));
        IOException failure = assertThrows(IOException.class, () -> read(japanese, new byte[] {'a', (byte) 0xff}));
        assertEquals("byte 1 is not valid Shift_JIS", failure.getMessage());
    }

    @Test
    void aHeaderIsOneSourceHoweverItIsSpelled() throws IOException {
        write("Lib/Common.h");
        write("src/a.hlsl");
        Files.createSymbolicLink(root.resolve("alias"), Path.of("Lib"));
        IncludeResolver includes = SourceFiles.in(root).includes(List.of(Path.of("Lib")));
        Source includer = Source.of("src/a.hlsl", "");
        Source header = includes.resolve("Common.h", includer).orElseThrow();
        assertEquals(Path.of("Lib/Common.h").toString(), header.name());
        for (String spelling :
                List.of("../Lib/Common.h", "..\\lib\\COMMON.H", "../alias/Common.h", root + "/Lib/Common.h")) {
            assertSame(header, includes.resolve(spelling, includer).orElseThrow(), spelling);
        }
        for (String spelling : List.of("Other.h", "../Lib", "", "nul\0.h")) {
            assertEquals(Optional.empty(), includes.resolve(spelling, includer), spelling);
        }
    }

    @Test
    void theIncludersDirectoryComesFirstAndThenTheOthersInOrder() throws IOException {
        for (String name : List.of("src/a.h", "one/a.h", "one/b.h", "two/b.h")) {
            write(name);
        }
        IncludeResolver includes =
                SourceFiles.in(root).includes(List.of(Path.of("gone"), Path.of("one"), Path.of("two")));
        Source includer = Source.of("src/main.hlsl", "");
        assertEquals("src/a.h", includes.resolve("a.h", includer).orElseThrow().text());
        assertEquals("one/b.h", includes.resolve("b.h", includer).orElseThrow().text());
    }

    @Test
    void twoFilesThatDifferInCaseAreNotChosenBetween() throws IOException {
        write("ab.h");
        org.junit.jupiter.api.Assumptions.assumeFalse(Files.exists(root.resolve("AB.h")), "names ignore case here");
        write("AB.h");
        IncludeResolver includes = SourceFiles.in(root).includes(List.of());
        assertEquals(
                "AB.h",
                includes.resolve("AB.h", Source.of("a", "")).orElseThrow().text());
        assertThrows(IOException.class, () -> includes.resolve("Ab.h", Source.of("a", "")));
    }

    private void write(String name) throws IOException {
        Files.createDirectories(root.resolve(name).getParent());
        Files.writeString(root.resolve(name), name);
    }

    private static String read(SourceFiles files, byte[] bytes) throws IOException {
        return files.read("a", new ByteArrayInputStream(bytes)).text();
    }
}
