package dev.atomport.cli;

import static dev.atomport.cli.Workspace.BROKEN;
import static dev.atomport.cli.Workspace.GLSL;
import static dev.atomport.cli.Workspace.HLSL;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No command loses a file, and what describes the ports describes those on disk. */
class OutputSafetyTest extends WorkspaceTestBase {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            translate a.hlsl -o new/../a.hlsl                              | it is an input
            translate a.hlsl -o a.comp --reflect hard                      | it is an input
            translate a.hlsl -o a.comp --report bits.txt                   | it is an input
            translate a.hlsl -o c.json --config c.json                     | it is an input
            translate @args -o a.comp --depfile args                       | it is an input
            translate - --stdin-name a.hlsl -o a.comp --reflect a.hlsl     | it is an input
            run a.hlsl --job job.json --dump .                             | it is an input
            run image.hlsl --png target=image.hlsl                         | it is an input
            verify broken.hlsl --job job.json --report words.bin           | it is an input
            verify a.hlsl b.comp --report b.comp                           | it is an input
            verify a.hlsl b.comp --job a.hlsl.json --save-job .            | it is an input
            translate a.hlsl -o out/ --report out/a.comp                   | already written for --report
            translate a.hlsl -o out/ --reflect dangling                    | already written for --reflect
            translate a.hlsl -o a.comp --source-map --depfile a.comp.map   | already written for --depfile
            translate broken.hlsl --reflect x --report ./x                 | already written for --reflect
            run image.hlsl --png target=d/target.bin --dump d              | already written for --png
            translate a.hlsl -o out/ --report out                          | its directory is written as a file
            translate a.hlsl -o out/ --report b.comp                       | it is a shader
            translate a.hlsl -o out/ --depfile unused.hlsli                | it is a shader
            translate a.hlsl -o out/ --reflect shader.txt                  | it is a shader
            translate a.hlsl --reflect image.hlsl                          | it is a shader
            """)
    void aConflictIsRefusedBeforeAnythingIsWritten(String line, String reason) throws IOException {
        work.write("a.hlsl", "#include \"bits.txt\"\n" + HLSL);
        work.write("b.comp", GLSL.replace("1u", "2u"));
        work.write("broken.hlsl", BROKEN);
        work.write("bits.txt", "// Nothing yet.\n");
        work.write("unused.hlsli", "#define UNUSED\n");
        work.write("shader.txt", GLSL);
        work.write(
                "image.hlsl",
                "RWTexture2D<float4> target;\n[numthreads(1, 1, 1)] void main() { target[uint2(0, 0)] = 1; }");
        work.write("args", "a.hlsl");
        work.write("c.json", "{\"version\": 1, \"shaders\": []}");
        work.write("words.bin", "0123");
        work.write("job.json", "{\"resources\": [{\"name\": \"words\", \"file\": \"words.bin\"}]}");
        work.write("a.hlsl.json", work.read("job.json"));
        Files.createLink(work.root.resolve("hard"), work.root.resolve("a.hlsl"));
        Files.createSymbolicLink(work.root.resolve("dangling"), Path.of("out/a.comp"));
        Map<String, String> before = contents();
        work.run(line).expect(2).saying(reason);
        assertEquals(before, contents());
    }

    private Map<String, String> contents() {
        Map<String, String> contents = new TreeMap<>();
        work.list(".").forEach(name -> contents.put(name, work.read(name)));
        return contents;
    }

    @Test
    void aDeviceTakesSeveralOutputsAndALinkStaysALink() throws IOException {
        assumeTrue(Files.exists(Path.of("/dev/null")), "there is no /dev/null");
        work.write("a.hlsl", HLSL);
        Path link = Files.createSymbolicLink(work.root.resolve("link"), Path.of("out/a.comp"));
        work.run("translate a.hlsl -o link --reflect /dev/null --report /dev/null")
                .expect(0);
        assertTrue(Files.isSymbolicLink(link));
        assertEquals(List.of("a.comp"), work.list("out"));
    }

    @Test
    void aLogOnStandardOutputIsAddedTo() throws Exception {
        assumeTrue(Files.exists(Path.of("/dev/stdout")), "there is no /dev/stdout");
        work.write("a.hlsl", HLSL);
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String script =
                "{ echo before; \"$0\" -cp \"$1\" dev.atomport.cli.Main translate a.hlsl -o /dev/stdout; echo after; } > log";
        work.start("sh", "-c", script, java, System.getProperty("java.class.path"))
                .expect(0);
        assertEquals("before\n" + work.run("translate a.hlsl").out() + "after\n", work.read("log"));
    }

    @Test
    void portsAmongTheirSourcesAreNoSourcesWhileTheyHaveBases() {
        work.write("s/a.hlsl", HLSL);
        work.write("s/b.comp", GLSL);
        work.run("translate s -o s").expect(0);
        work.write("s/a.hlsl", HLSL.replace("Xor", "Or"));
        work.run("translate s -o s").expect(0).saying("2 ported, 0 failed");
        work.run("translate s -o s --check -Werror").expect(0);
        assertEquals(work.run("translate s/a.hlsl").out(), work.read("s/a.comp"));
        work.write("s/a.comp", GLSL);
        work.write("s/.atomport/a.comp.base", "");
        work.run("translate s -o s").expect(2).saying("it is an input");
        assertEquals(GLSL, work.read("s/a.comp"));
    }

    @Test
    void aShaderThatFailsKeepsItsEntryAndRule() {
        work.write("in/a b.h", "");
        for (String name : List.of("a", "b", "c")) {
            work.write("in/" + name + ".hlsl", "#include \"a b.h\"\n" + HLSL);
        }
        String line = "translate in -o out --reflect r.json --depfile r.d";
        for (String flags : List.of("", " --keep-includes")) {
            work.write("in/b.hlsl", "#include \"a b.h\"\n" + HLSL);
            work.run(line + flags).expect(0);
            Map<String, String> before = contents();
            before.put("in/b.hlsl", BROKEN);
            work.write("in/b.hlsl", BROKEN);
            assertFalse(work.run(line + flags).expect(1).err().contains("orphaned"));
            assertEquals(before, contents());
        }
    }

    @Test
    void portsAndHeadersWithoutASourceAreReportedAndStay() throws IOException {
        work.write("in/a.hlsl", HLSL);
        work.write("in/sub/b.hlsl", "#include \"one.h\"\n" + HLSL);
        work.write("in/sub/one.h", "uint one() { return 1; }\n");
        work.write("out/notes.txt", "");
        work.run("translate in -o out --keep-includes -Werror").expect(0);
        List<String> before = work.list("out");
        Files.delete(work.root.resolve("in/sub/b.hlsl"));
        for (String flag : List.of("-q", "--check")) {
            work.run("translate in -o out --keep-includes " + flag)
                    .expect(0)
                    .saying("b.comp: warning: no source gives")
                    .saying("one.glsl: warning: no source gives");
        }
        assertEquals(before, work.list("out"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"q=high", "a;b", "a|b"})
    void aNameThatMakeWouldMisreadIsRefused(String directory) {
        work.write(directory + "/a.hlsl", HLSL);
        work.run("translate " + directory + "/a.hlsl -o a.comp --depfile a.d")
                .expect(2)
                .saying("a depfile cannot hold");
        assertEquals(List.of(directory + "/a.hlsl"), work.list("."));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            R&D/a.hlsl  | a.comp   | true  | a.comp: R&D/a.hlsl
            it's/a.hlsl | a.comp   | true  | a.comp: it's/a.hlsl
            50%/a.hlsl  | a.comp   | false | a.comp: 50%/a.hlsl
            a.hlsl      | 50%.comp | true  | 50\\%.comp: a.hlsl
            a[1].hlsl   | a.comp   | false | a.comp: a[1].hlsl
            a[2].hlsl   | a.comp   | true  | a.comp: a\\[2].hlsl
            ~old.hlsl   | a.comp   | false | a.comp: ~old.hlsl
            """)
    void aNameThatMakeReadsIsWrittenWithAWarningIfNinjaDoesNot(String source, String port, boolean warns, String rule) {
        work.write(source, HLSL);
        work.write("a2.hlsl", HLSL);
        String said = work.run(List.of("translate", source, "-o", port, "--depfile", "a.d"), "", false)
                .expect(0)
                .err();
        assertEquals(warns, said.contains("[depfile-name]"), said);
        assertEquals(rule + "\n", work.read("a.d"));
    }

    @Test
    void aPrerequisiteIsWrittenFromTheWorkingDirectoryIfOnlyThatCanBeRead() {
        Workspace odd = new Workspace(work.root.resolve("label=linux"));
        Path source = odd.write("a.hlsl", HLSL);
        odd.run(List.of("translate", source.toString(), "-o", "a.comp", "--depfile", "a.d"), "", false)
                .expect(0);
        assertEquals("a.comp: a.hlsl\n", odd.read("a.d"));
    }
}
