package dev.atomport.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GoalsTest {
    private static final String USER = """
            #include "bit.h"
            RWStructuredBuffer<uint> words : register(u0);
            [numthreads(1, 1, 1)]
            void main() { InterlockedOr(words[0], BIT); }
            """;

    @TempDir
    Path root;

    private final List<String> lines = new ArrayList<>();
    private String output = "out";

    @BeforeEach
    void buildOnce() throws Exception {
        write("include/bit.h", "#define BIT 11u");
        write("src/user.hlsl", USER);
        write("src/alone.hlsl", USER.replace("#include \"bit.h\"", "#define BIT 1u"));
        assertEquals("2 ported, 0 up to date, 0 failed", build());
    }

    @Test
    void onlyTheUsersOfAChangedHeaderArePortedAgain() throws Exception {
        assertEquals("0 ported, 2 up to date, 0 failed", build());
        write("include/bit.h", "#define BIT 22u");
        assertEquals("1 ported, 1 up to date, 0 failed", build());
        assertTrue(Files.readString(root.resolve("out/user.comp")).contains("22u"));
    }

    @Test
    void aNewHeaderThatHidesTheOldOneCounts() throws Exception {
        write("src/bit.h", "#define BIT 33u");
        assertEquals("1 ported, 1 up to date, 0 failed", build());
    }

    @Test
    void aStageIsPortedAgainWhenItMustLinkDifferently() throws Exception {
        String vertex = "float4 main(%s) : SV_Position { uv = 0; tint = 1; return 0; }";
        write("src/sky.vs.hlsl", vertex.formatted("out float4 tint : COLOR, out float2 uv : UV"));
        write("src/sky.ps.hlsl", "float4 main(float4 tint : COLOR) : SV_Target { return tint; }");
        assertEquals("2 ported, 2 up to date, 0 failed", build());
        String before = Files.readString(root.resolve("out/sky.ps.frag"));
        write("src/sky.vs.hlsl", vertex.formatted("out float2 uv : UV, out float4 tint : COLOR"));
        assertEquals("2 ported, 2 up to date, 0 failed", build());
        assertEquals(
                before.replace("0) in vec4 tint", "1) in vec4 tint"),
                Files.readString(root.resolve("out/sky.ps.frag")));
        assertEquals("0 ported, 4 up to date, 0 failed", build());
    }

    @Test
    void anEditedPortAndNewSettingsCount() throws Exception {
        write("out/alone.comp", "edited");
        assertEquals("1 ported, 1 up to date, 0 failed", build());
        assertEquals("2 ported, 0 up to date, 0 failed", build("-DOTHER"));
    }

    @Test
    void aDeletedSourceTakesItsPortAlongButABrokenOneKeepsFailing() throws Exception {
        Files.delete(root.resolve("src/alone.hlsl"));
        write("include/bit.h", "");
        assertThrows(MojoFailureException.class, this::build);
        assertEquals("0 ported, 0 up to date, 1 failed", lines.get(lines.size() - 1));
        assertThrows(MojoFailureException.class, this::build);
        assertEquals("0 ported, 0 up to date, 1 failed", lines.get(lines.size() - 1));
        assertEquals(List.of("user.comp"), List.of(root.resolve("out").toFile().list()));
    }

    @Test
    void anEditedPortOutlivesItsSource() throws Exception {
        write("out/alone.comp", "edited");
        Files.delete(root.resolve("src/alone.hlsl"));
        assertEquals("0 ported, 1 up to date, 0 failed", build());
        assertEquals("edited", Files.readString(root.resolve("out/alone.comp")));
    }

    @Test
    void portsAmongTheirSourcesAreNotPortedBack() throws Exception {
        output = "src";
        assertEquals("2 ported, 0 up to date, 0 failed", build());
        write("include/bit.h", "#define BIT 22u");
        assertEquals("1 ported, 1 up to date, 0 failed", build());
    }

    @Test
    void theHeaderOfAShaderThatIsUpToDateIsNotReplaced() throws Exception {
        write("out/late.comp", "#define BIT 5u");
        write("src/user.hlsl", USER.replace("bit.h", "../out/late.comp"));
        build();
        write("src/late.hlsl", USER);
        assertThrows(MojoExecutionException.class, this::build);
        assertEquals("#define BIT 5u", Files.readString(root.resolve("out/late.comp")));
    }

    @Test
    void aMissingSourceFolderIsPassedOverAndTakesItsPortsAlong() throws Exception {
        Files.move(root.resolve("src"), root.resolve("elsewhere"));
        build();
        assertEquals(List.of(), List.of(root.resolve("out").toFile().list()));
        VerifyMojo verify = configured(new VerifyMojo());
        verify.execute();
        assertEquals(List.of("no shaders in " + root.resolve("src")), lines);
    }

    @Test
    void outsideTheBuildDirectoryEditsAndPortsThatWereTakenOverStay() throws Exception {
        output = "glsl";
        build();
        write("glsl/alone.comp", "edited");
        build();
        assertEquals("edited", Files.readString(root.resolve("glsl/alone.comp.orig")));
        Files.move(root.resolve("src"), root.resolve("elsewhere"));
        build();
        assertTrue(Files.exists(root.resolve("glsl/user.comp")));
    }

    @Test
    void theConfigurationFileGivesInputsOutputAndOptionsAndCountsAsASetting() throws Exception {
        String text = """
                {"version": 2, "inputs": ["src"], "options": {"target": "opengl"}, "translate": {"output": "kept"},
                 "shaders": [{"files": "src/alone.hlsl", "bindings": {"words": {"set": 0, "binding": 7}}}]}
                """;
        write("atomport.json", text);
        TranslateMojo goal = translate();
        goal.sourceDirectory = null;
        goal.outputDirectory = null;
        goal.execute();
        String port = Files.readString(root.resolve("kept/alone.comp"));
        assertTrue(port.contains("#version 430") && port.contains("binding = 7"), port);
        write("atomport.json", text.replace("7", "5"));
        goal.execute();
        assertEquals(port.replace("= 7", "= 5"), Files.readString(root.resolve("kept/alone.comp")));
    }

    @Test
    void filesThatDescribeAllPortsStayWhole() throws Exception {
        write("src/bit.h", "#define BIT 33u");
        String[] options = {"--keep-includes", "--source-map", "--reflect", "all.json"};
        build(options);
        write("src/bit.h", "#define BIT 44u");
        build(options);
        assertTrue(Files.readString(root.resolve("all.json")).contains("alone.hlsl"));
        assertEquals(6, root.resolve("out").toFile().list().length);
        Files.delete(root.resolve("src/user.hlsl"));
        build(options);
        assertEquals(
                Set.of("alone.comp", "alone.comp.map"),
                Set.of(root.resolve("out").toFile().list()));
    }

    @Test
    void aWrongOptionIsNamed() {
        String message = assertThrows(MojoExecutionException.class, () -> build("--flip-x"))
                .getMessage();
        assertTrue(message.contains("did you mean '--flip-y'"), message);
    }

    @Test
    void verifyAndCheckFailTheBuildAtThePlace() throws Exception {
        VerifyMojo verify = configured(new VerifyMojo());
        verify.arguments = List.of("--port", "out");
        verify.execute();
        write("out/user.comp", Files.readString(root.resolve("out/user.comp")).replace("atomicOr", "atomicAnd"));
        assertThrows(MojoFailureException.class, verify::execute);

        CheckMojo check = configured(new CheckMojo());
        check.execute();
        write("src/user.hlsl", USER.replace("(1, 1", "(2, 1").replace("InterlockedOr(words[0], BIT)", "words[0]++"));
        assertThrows(MojoFailureException.class, check::execute);
        assertTrue(
                lines.stream().anyMatch(line -> line.startsWith(root.resolve("src/user.hlsl") + ":[4,")),
                lines::toString);
    }

    private void write(String name, String text) throws Exception {
        Files.createDirectories(root.resolve(name).getParent());
        Files.writeString(root.resolve(name), text);
    }

    /** Returns the summary, which is the last line logged. */
    private String build(String... arguments) throws Exception {
        TranslateMojo goal = translate();
        goal.arguments = List.of(arguments);
        goal.execute();
        return lines.get(lines.size() - 1);
    }

    private TranslateMojo translate() {
        TranslateMojo goal = configured(new TranslateMojo());
        goal.outputDirectory = root.resolve(output).toFile();
        goal.buildDirectory = root.resolve("out").toFile();
        goal.usualOutput = root.resolve("out/classes").toFile();
        goal.recordFile = root.resolve("record").toFile();
        goal.pluginVersion = "1";
        return goal;
    }

    private <M extends ShaderMojo> M configured(M goal) {
        goal.basedir = root.toFile();
        goal.sourceDirectory = root.resolve("src").toFile();
        goal.includeDirectories = List.of(root.resolve("include").toFile());
        lines.clear();
        goal.setLog(new SystemStreamLog() {
            @Override
            public void info(CharSequence line) {
                lines.add(line.toString());
            }

            @Override
            public void error(CharSequence line) {
                lines.add(line.toString());
            }
        });
        return goal;
    }
}
