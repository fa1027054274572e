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
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Test;

class TranslateBatchTest extends WorkspaceTestBase {
    private static final String TWO_ENTRIES = """
            float4 vs(float4 p : POSITION) : SV_Position { return p; }
            float4 ps() : SV_Target { return 1; }
            """;

    @Test
    void standardInputGoesToStandardOutputAndFindsHeadersByItsName() {
        work.write("src/all.hlsli", HLSL);
        Workspace.Result result =
                work.run(List.of("translate", "-", "--stdin-name", "src/a.hlsl"), "#include \"all.hlsli\"\n", false);
        assertTrue(result.expect(0).out().contains("atomicXor(words[0]"));
        assertEquals("", result.err());
    }

    @Test
    void aTreeIsMirroredLessItsHeadersAndBadShaders() {
        work.write("in/a.hlsl", HLSL);
        work.write("in/bad.hlsl", BROKEN);
        work.write("in/deep er/b.comp", GLSL);
        work.write("in/deep er/b.glsl", "uint twice(uint x) { return 2u * x; }");
        work.write("in/fragment.hlsl", "total += weights[i];");
        work.write("in/Script.cs", "using System;\npublic class Script { }");
        work.write("in/notes.txt", "not a shader");
        work.write("in/.hidden/c.hlsl", BROKEN);
        work.run("translate in -o out")
                .expect(1)
                .saying("bad.hlsl:3:5: error")
                .saying("2 ported, 1 failed, 3 files without");
        assertEquals(List.of("a.comp", "deep er/b.hlsl"), work.list("out"));
    }

    @Test
    void meshAndRayFilesAreFoundButNotModelsOrLibraries() {
        work.write("in/sky.rmiss", "#version 460\nvoid main() {}");
        work.write("in/cull.task", "#version 460\nvoid main() { EmitMeshTasksEXT(1, 1, 1); }");
        work.write(
                "in/draw.mesh",
                "#version 460\nlayout(lines, max_vertices = 2, max_primitives = 1) out;\nvoid main() {}");
        work.write("in/robot.mesh", "\0\0model main");
        work.write("in/engine.lib", BROKEN);
        work.write("in/menu.as", BROKEN);
        work.run("translate in -o out").expect(0).saying("3 ported, 0 failed\n");
        assertEquals(List.of("cull.hlsl", "draw.hlsl", "sky.hlsl"), work.list("out"));
    }

    @Test
    void aShaderThatDoesNotParseNeverPassesForAHeader() {
        work.write("in/body.h", "float4 shade() : SV_Target { return 1 }");
        work.write("in/outer.hlsl", "#include \"body.h\"");
        work.write("in/lost.hlsl", "#include \"gone.h\"");
        work.write("in/cut.comp", "#version 450\nvoid ma");
        work.run("translate in -o out").expect(1).saying("0 ported, 3 failed\n");
    }

    @Test
    void anEntryPointBehindAMacroIsPassedOverAloud() {
        work.write("in/a.hlsl", "#ifdef ON\n" + HLSL + "#endif\n");
        work.run("translate in -o out").expect(0).saying("[passed-over]");
        work.run("translate in -o out -Werror").expect(1);
    }

    @Test
    void namesThatWouldClashKeepTheirExtensions() {
        work.write("in/a.vert", "#version 450\nvoid main() { gl_Position = vec4(0); }");
        work.write("in/a.comp", GLSL);
        work.write("in/a.comp.glsl", GLSL);
        work.write("in/b.hlsl", HLSL);
        work.write("in/b.fx", HLSL);
        work.write("in/c.comp.hlsl", HLSL);
        work.write("in/d.comp", HLSL);
        work.write("in/e.hlsl", TWO_ENTRIES);
        work.run("translate in -o out").expect(0);
        assertEquals(
                List.of(
                        "a.comp.glsl.hlsl",
                        "a.comp.hlsl",
                        "a.vert.hlsl",
                        "b.fx.comp",
                        "b.hlsl.comp",
                        "c.comp",
                        "d.comp",
                        "e.ps.frag",
                        "e.vs.vert"),
                work.list("out"));
    }

    @Test
    void aNamedFileWithSeveralEntryPointsNeedsAChoice() {
        work.write("e.hlsl", TWO_ENTRIES);
        work.run("translate e.hlsl -o out/").expect(1).saying("[several-entry-points]");
        assertEquals(
                "", work.run("translate e.hlsl -o out --all-entries").expect(0).err());
        assertEquals(List.of("e.ps.frag", "e.vs.vert"), work.list("out"));
    }

    @Test
    void twoSourcesNeverShareAPort() {
        work.write("x/a.hlsl", HLSL);
        work.write("y/a.hlsl", HLSL.replace("Xor", "Or"));
        work.run("translate x y -o out").expect(2).saying("already written for x");
        work.run("translate x y -o out --keep-includes").expect(2).saying("already written for");
        assertFalse(Files.exists(work.root.resolve("out")));
    }

    @Test
    void noInputIsOverwrittenUnderAnyName() throws IOException {
        work.write("a.hlsl", HLSL);
        Files.createSymbolicLink(work.root.resolve("link"), Path.of("a.hlsl"));
        for (String flags :
                List.of("-o a.hlsl", "-o link", "--reflect a.hlsl", "--report link", "-o b --depfile a.hlsl")) {
            work.run("translate a.hlsl " + flags).expect(2).saying("it is an input");
        }
        assertEquals(HLSL, work.read("a.hlsl"));
    }

    @Test
    void theHeaderOfALaterShaderIsAnInputToo() {
        work.write("a.comp", GLSL);
        work.write("a.hlsl", "#define KEPT");
        work.write("z.hlsl", "#include \"a.hlsl\"\n" + HLSL);
        work.run("translate a.comp z.hlsl -o . -j1").expect(2).saying("nothing was written");
        assertEquals("#define KEPT", work.read("a.hlsl"));
    }

    @Test
    void anOutputDirectoryInsideTheTreeIsNotReadBack() {
        work.write("a.hlsl", HLSL);
        work.run("translate . -o out").expect(0);
        work.run("translate . -o out").expect(0).saying("1 ported");
    }

    @Test
    void anUnchangedPortIsUntouchedAndAFailureKeepsTheOldOne() throws IOException {
        work.write("a.hlsl", HLSL);
        work.run("translate a.hlsl -o a.comp").expect(0);
        Path port = Files.setLastModifiedTime(work.root.resolve("a.comp"), FileTime.fromMillis(1000));
        work.run("translate a.hlsl -o a.comp").expect(0);
        work.write("a.hlsl", BROKEN);
        work.run("translate a.hlsl -o a.comp").expect(1);
        assertEquals(1000, Files.getLastModifiedTime(port).toMillis());
    }

    @Test
    void checkFailsOnMissingAndStalePortsAndWritesNothing() {
        work.write("in/a.hlsl", HLSL);
        work.run("translate in -o out --check").expect(1).saying("is missing");
        assertFalse(Files.exists(work.root.resolve("out")));
        work.run("translate in -o out").expect(0);
        work.run("translate in -o out --check").expect(0).saying("1 up to date");
        work.write("out/a.comp", "edited");
        work.run("translate in -o out --check").expect(1).saying("is stale");
        assertEquals("edited", work.read("out/a.comp"));
    }

    @Test
    void theNumberOfThreadsChangesNothing() {
        for (int i = 0; i < 40; i++) {
            work.write("in/s" + i + ".hlsl", i % 3 == 0 ? BROKEN : HLSL.replace("words", "words" + i));
        }
        assertEquals(
                work.run("translate in -o out -j1 --reflect one.json").expect(1),
                work.run("translate in -o out -j8 --reflect many.json"));
        assertEquals(work.read("one.json"), work.read("many.json"));
    }

    @Test
    void unusableFilesAreExitThreeAndTheBatchGoesOn() {
        work.write("a.hlsl", HLSL);
        work.run("translate gone.hlsl a.hlsl -o out")
                .expect(3)
                .saying("gone.hlsl: error: cannot read the file: no such file");
        assertEquals(List.of("a.comp"), work.list("out"));
        work.run("translate a.hlsl -o a.hlsl/b.comp").expect(3).saying("cannot write");
    }

    @Test
    void aSharedHeaderIsWrittenOnce() {
        work.write("in/words.hlsli", "#pragma once\nRWStructuredBuffer<uint> words : register(u0);\n");
        String user = "#include \"words.hlsli\"\n" + HLSL.substring(HLSL.indexOf("//"));
        work.write("in/a.hlsl", user);
        work.write("in/b.hlsl", user);
        work.run("translate in -o out --keep-includes").expect(0);
        assertEquals(3, work.list("out").size());
        assertTrue(work.read("out/b.comp").contains("#include"));
        work.run("validate out").expect(0);
        work.run("translate in -o out --keep-includes --check").expect(0);
    }

    @Test
    void aHeaderHasTheBranchesOfAllItsShaders() {
        work.write(
                "in/words.hlsli",
                "RWStructuredBuffer<WORD> words : register(u0);\n#if SIGNED\nstatic int bias = -1;\n#else\nstatic uint bias = 1;\n#endif\n");
        String user = "#include \"../words.hlsli\"\n"
                + HLSL.substring(HLSL.indexOf("//")).replace("1u", "bias");
        work.write("in/x/a.hlsl", "#define WORD uint\n" + user);
        work.write("in/y/b.hlsl", "#define WORD uint\n" + user);
        work.write("in/y/c.hlsl", "#define WORD int\n#define SIGNED 1\n" + user);
        work.run("translate in -o out --keep-includes -Werror").expect(0);
        assertTrue(work.read("out/y/c.comp").contains("#include \"../words."));
        assertTrue(
                work.read("out/words.glsl").endsWith("#if SIGNED\nint bias = -1;\n#else\nuint bias = 1u;\n#endif\n"));
        work.run("validate out").expect(0).saying("3 passed");
    }

    @Test
    void aCommaInBracketsDoesNotEndASwitchsValue() {
        work.write("a.hlsl", HLSL.replace("1u", "(uint) BIT"));
        String port = work.run("translate a.hlsl --keep-switch BIT=max(1,2),max(3,4)")
                .expect(0)
                .out();
        assertTrue(port.contains("ported for max(1,2), max(3,4)"), port);
    }

    @Test
    void watchPortsAgainWhenAHeaderAppearsOrChanges() throws InterruptedException {
        work.write("in/a.hlsl", "#include \"op.h\"\n" + HLSL.replace("1u", "BIT"));
        work.write("in/b.hlsl", HLSL);
        Thread watcher = new Thread(() -> work.run("translate in -o out --watch"));
        watcher.start();
        try {
            awaitPort("out/b.comp", "atomicXor");
            work.write("in/op.h", "#define BIT 77u\n");
            awaitPort("out/a.comp", "77u");
            work.write("in/op.h", "#define BIT 888u\n");
            awaitPort("out/a.comp", "888u");
        } finally {
            watcher.interrupt();
            watcher.join();
        }
    }

    @Test
    void watchSeesAHeaderAppearWhereItWasSought() throws InterruptedException {
        work.write("in/a.hlsl", "#include \"sub/op.h\"\n" + HLSL.replace("1u", "BIT"));
        work.write("late/sub/op.h", "#define BIT 77u\n");
        Thread watcher = new Thread(() -> work.run("translate in -o out -Iearly -Ilate --watch"));
        watcher.start();
        try {
            awaitPort("out/a.comp", "77u");
            work.write("early/sub/op.h", "#define BIT 888u\n");
            awaitPort("out/a.comp", "888u");
        } finally {
            watcher.interrupt();
            watcher.join();
        }
    }

    @Test
    void aShaderWhoseTextIsHiddenNeverPassesForAHeaderInSilence() {
        work.write("in/open.hlsl", "/* unfinished\n" + HLSL);
        work.write("in/zeros.hlsl", "float a;\0float b;");
        work.write("in/switched.hlsl", "#if ON\nfloat4 shade() : SV_Target { return 1; }\n#endif\n");
        work.write("in/typo.glsl", GLSL.replace("main", "mian"));
        work.write("in/wrapper.hlsl", "#include \"switched.hlsl\"\n");
        work.run("translate in -o out -Werror").expect(1).saying("0 ported, 5 failed\n");
    }

    @Test
    void anInputThatYieldsNothingIsNamedAndOneThatIsRepeatedCountsOnce() {
        work.write("in/a.hlsl", HLSL);
        work.write("docs/a.txt", HLSL);
        work.run("translate in ./in/a.hlsl docs -Igone -o out")
                .expect(0)
                .saying("docs: warning: no file in this directory")
                .saying("gone: note: there is no such directory")
                .saying("1 ported, 0 failed");
    }

    @Test
    void aNameThatCannotBeDecodedFailsAlone() throws Exception {
        assumeTrue(System.getProperty("os.name").equals("Linux"), "names are bytes only on Linux");
        work.write("in/a.hlsl", HLSL);
        work.start("sh", "-c", "cp in/a.hlsl \"in/$(printf '\\351').hlsl\"").expect(0);
        work.run("translate in -o out").expect(3).saying("locale").saying("1 ported, 1 failed");
    }

    private void awaitPort(String name, String text) throws InterruptedException {
        for (int polls = 0;
                !Files.exists(work.root.resolve(name)) || !work.read(name).contains(text);
                polls++) {
            assertTrue(polls < 6000, name + " never held " + text);
            Thread.sleep(20);
        }
    }
}
