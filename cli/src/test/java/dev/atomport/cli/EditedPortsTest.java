package dev.atomport.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class EditedPortsTest extends WorkspaceTestBase {
    private static final String CHANGED = Workspace.HLSL.replace("1u <<", "3u <<");

    private String port;

    @BeforeEach
    void portOnce() {
        work.write("in/a.hlsl", Workspace.HLSL);
        work.run("translate in -o out").expect(0);
        port = work.read("out/a.comp");
    }

    private static String tuned(String text) {
        return text.replaceFirst("\n", "\n// Tuned.\n");
    }

    @Test
    void aStalePortIsReplacedWithoutAWord() {
        work.write("out/a.comp", port.replace("\n", "\r\n"));
        work.write("in/a.hlsl", CHANGED);
        assertEquals("", work.run("translate in -o out -q").expect(0).err());
        assertEquals(List.of("a.comp"), work.list("out"));
        assertEquals("atomport base, version 1\n" + work.read("out/a.comp"), work.read("out/.atomport/a.comp.base"));
    }

    @Test
    void noCopyReplacesAnother() {
        for (String edit : List.of("// One.\n", "// Two.\n", "// One.\n")) {
            work.write("out/a.comp", port + edit);
            work.run("translate in/a.hlsl -o out/a.comp").expect(0).saying("[copy-kept]");
            assertEquals(port, work.read("out/a.comp"));
        }
        assertEquals(List.of("a.comp", "a.comp.2.orig", "a.comp.orig"), work.list("out"));
        assertEquals(port + "// One.\n", work.read("out/a.comp.orig"));
        assertEquals(port + "// Two.\n", work.read("out/a.comp.2.orig"));
    }

    @Test
    void aFileInAHeadersPlaceIsKept() {
        work.write("in/h.hlsli", "static const uint ONE = 1;\n");
        work.write("in/a.hlsl", "#include \"h.hlsli\"\n" + Workspace.HLSL);
        work.write("out/h.glsl", "// Mine.\n");
        work.run("translate in -o out --keep-includes --update").expect(0).saying("kept as out/h.glsl.orig");
        assertEquals("// Mine.\n", work.read("out/h.glsl.orig"));
    }

    @Test
    void anUpdateKeepsTheEditAndItsLineEnds() {
        work.write("out/a.comp", tuned(port).replace("\n", "\r\n"));
        work.run("translate in -o out --update --check").expect(0);
        work.run("translate in -o out --check").expect(1);
        work.write("in/a.hlsl", CHANGED);
        work.run("translate in -o out --update --check").expect(1);
        for (int run = 0; run < 2; run++) {
            work.run("translate in -o out --update").expect(0);
            assertEquals(tuned(port).replace("1u <<", "3u <<").replace("\n", "\r\n"), work.read("out/a.comp"));
        }
        assertEquals(List.of("a.comp"), work.list("out"));
    }

    @Test
    void markersTakeTheLineEndsOfTheirFile() {
        work.write("out/a.comp", port.replace("1u <<", "2u <<").replace("\n", "\r\n"));
        work.write("in/a.hlsl", CHANGED);
        work.run("translate in -o out --update").expect(1).saying("[merge-conflict]");
        String clash = work.read("out/a.comp");
        assertEquals(clash.replace("\r\n", "\n").replace("\n", "\r\n"), clash);
    }

    @Test
    void aClashFailsUntilItIsResolved() {
        work.write("out/a.comp", port.replace("1u <<", "2u <<"));
        work.write("in/a.hlsl", CHANGED);
        String line =
                port.lines().filter(each -> each.contains("1u <<")).findFirst().orElseThrow() + "\n";
        String clash = port.replace(
                line,
                "<<<<<<< edited\n" + line.replace("1u <<", "2u <<") + "=======\n" + line.replace("1u <<", "3u <<")
                        + ">>>>>>> ported\n");
        for (int run = 0; run < 2; run++) {
            work.run("translate in -o out --update").expect(1).saying("[merge-conflict]");
            assertEquals(clash, work.read("out/a.comp"));
        }
        work.write("out/a.comp", port.replace("1u <<", "6u <<"));
        work.run("translate in -o out --update").expect(0);
        assertEquals(port.replace("1u <<", "6u <<"), work.read("out/a.comp"));
    }

    @Test
    void anEditedPortAmongItsSourcesIsStillAPort() {
        work.run("translate in -o in").expect(0);
        work.write("in/a.comp", tuned(port));
        work.write("in/a.hlsl", CHANGED);
        work.run("translate in -o in --update").expect(0).saying("1 ported");
        assertEquals(tuned(port).replace("1u <<", "3u <<"), work.read("in/a.comp"));
    }

    @Test
    void portsThatLieApartCanBePortedBack() {
        assertFalse(work.run("translate out -o .").expect(0).err().contains("warning"));
        assertEquals(List.of("a.hlsl", "in/a.hlsl", "out/a.comp"), work.list("."));
    }

    @Test
    void aLaterVersionOfTheStoreIsLeftAlone() {
        work.write("out/.atomport/a.comp.base", "atomport base, version 2\n");
        work.write("in/a.hlsl", CHANGED);
        work.run("translate in -o out").expect(3).saying("a later atomport");
        assertEquals(port, work.read("out/a.comp"));
    }
}
