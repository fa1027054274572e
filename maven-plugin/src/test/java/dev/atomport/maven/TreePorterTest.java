package dev.atomport.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.Options;
import dev.atomport.Project;
import dev.atomport.SourceFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TreePorterTest {
    private static final String USER = """
            #include "bit.h"
            RWStructuredBuffer<uint> words : register(u0);
            [numthreads(1, 1, 1)]
            void main() { InterlockedOr(words[0], BIT); }
            """;

    @TempDir
    Path root;

    private String output = "out";

    @BeforeEach
    void buildOnce() throws IOException {
        write("include/bit.h", "#define BIT 11u");
        write("src/user.hlsl", USER);
        write("src/alone.hlsl", USER.replace("#include \"bit.h\"", "#define BIT 1u"));
        assertEquals("2 ported, 0 up to date, 0 failed", build("settings"));
    }

    @Test
    void onlyTheUsersOfAChangedHeaderArePortedAgain() throws IOException {
        assertEquals("0 ported, 2 up to date, 0 failed", build("settings"));
        write("include/bit.h", "#define BIT 22u");
        assertEquals("1 ported, 1 up to date, 0 failed", build("settings"));
        assertTrue(Files.readString(root.resolve("out/user.comp")).contains("22u"));
    }

    @Test
    void aNewHeaderThatHidesTheOldOneCounts() throws IOException {
        write("src/bit.h", "#define BIT 33u");
        assertEquals("1 ported, 1 up to date, 0 failed", build("settings"));
    }

    @Test
    void aStageIsPortedAgainWhenItMustLinkDifferently() throws IOException {
        String vertex = "float4 main(%s) : SV_Position { uv = 0; tint = 1; return 0; }";
        write("src/sky.vs.hlsl", vertex.formatted("out float4 tint : COLOR, out float2 uv : UV"));
        write("src/sky.ps.hlsl", "float4 main(float4 tint : COLOR) : SV_Target { return tint; }");
        assertEquals("2 ported, 2 up to date, 0 failed", build("settings"));
        String before = Files.readString(root.resolve("out/sky.ps.frag"));
        write("src/sky.vs.hlsl", vertex.formatted("out float2 uv : UV, out float4 tint : COLOR"));
        assertEquals("2 ported, 2 up to date, 0 failed", build("settings"));
        assertEquals(
                before.replace("0) in vec4 tint", "1) in vec4 tint"),
                Files.readString(root.resolve("out/sky.ps.frag")));
        assertEquals("0 ported, 4 up to date, 0 failed", build("settings"));
    }

    @Test
    void anEditedPortAndNewSettingsCount() throws IOException {
        write("out/alone.comp", "edited");
        assertEquals("1 ported, 1 up to date, 0 failed", build("settings"));
        assertEquals("2 ported, 0 up to date, 0 failed", build("others"));
    }

    @Test
    void aDeletedSourceTakesItsPortAlongButABrokenOneKeepsFailing() throws IOException {
        Files.delete(root.resolve("src/alone.hlsl"));
        write("include/bit.h", "");
        assertEquals("0 ported, 0 up to date, 1 failed", build("settings"));
        assertEquals("0 ported, 0 up to date, 1 failed", build("settings"));
        assertEquals(List.of("user.comp"), List.of(root.resolve("out").toFile().list()));
    }

    @Test
    void anEditedPortOutlivesItsSource() throws IOException {
        write("out/alone.comp", "edited");
        Files.delete(root.resolve("src/alone.hlsl"));
        assertEquals("0 ported, 1 up to date, 0 failed", build("settings"));
        assertEquals("edited", Files.readString(root.resolve("out/alone.comp")));
    }

    @Test
    void portsAmongTheirSourcesAreNotPortedBack() throws IOException {
        output = "src";
        assertEquals("2 ported, 0 up to date, 0 failed", build("in place"));
        write("include/bit.h", "#define BIT 22u");
        assertEquals("1 ported, 1 up to date, 0 failed", build("in place"));
    }

    @Test
    void theHeaderOfAShaderThatIsUpToDateIsNotReplaced() throws IOException {
        write("out/late.comp", "#define BIT 5u");
        write("src/user.hlsl", USER.replace("bit.h", "../out/late.comp"));
        build("settings");
        write("src/late.hlsl", USER);
        assertThrows(IOException.class, () -> build("settings"));
        assertEquals("#define BIT 5u", Files.readString(root.resolve("out/late.comp")));
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(root.resolve(name).getParent());
        Files.writeString(root.resolve(name), text);
    }

    /** Returns the summary, which is the last line logged. */
    private String build(String settings) throws IOException {
        List<String> lines = new ArrayList<>();
        SystemStreamLog log = new SystemStreamLog() {
            @Override
            public void info(CharSequence line) {
                lines.add(line.toString());
            }

            @Override
            public void error(CharSequence line) {
                lines.add(line.toString());
            }
        };
        SourceFiles files = SourceFiles.in(root.resolve("src"));
        Project.Builder tree = Project.builder(files)
                .options(Options.builder()
                        .includes(files.includes(List.of(root.resolve("include"))))
                        .build())
                .outputDirectory(root.resolve(output));
        TreePorter.run(
                root.resolve("src"), tree, false, List.of(), BuildRecord.read(root.resolve("record"), settings), log);
        return lines.get(lines.size() - 1);
    }
}
