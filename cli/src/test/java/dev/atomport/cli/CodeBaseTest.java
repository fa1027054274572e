package dev.atomport.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The sample code base, from its first port through a change upstream. */
class CodeBaseTest extends WorkspaceTestBase {
    private static final String MOTION = "ported/include/motion.glsl";

    @BeforeEach
    void copySample() {
        Workspace sample = new Workspace(Path.of("../samples/code-base"));
        work.write("atomport.json", sample.read("atomport.json"));
        sample.list("shaders").forEach(name -> work.write("shaders/" + name, sample.read("shaders/" + name)));
    }

    private Map<String, String> filesIn(String directory) {
        Map<String, String> files = new TreeMap<>();
        work.list(directory).forEach(name -> files.put(name, work.read(directory + "/" + name)));
        return files;
    }

    private void edit(String file, String from, String to) {
        assertTrue(work.read(file).contains(from), work.read(file));
        work.write(file, work.read(file).replace(from, to));
    }

    @Test
    void thePortMirrorsTheTreeAndEveryPermutationCompiles() {
        work.run("translate -Werror").expect(0);
        assertEquals(
                List.of(
                        "atomport/advance.glsl",
                        "draw.Place.vert",
                        "draw.Shade.frag",
                        "emit.comp",
                        "include/frame.glsl",
                        "include/motion.glsl",
                        "include/particle.glsl",
                        "simulate.comp"),
                List.copyOf(filesIn("ported").keySet()));
        assertTrue(work.read("ported/include/frame.glsl").contains("using float3 = float[3];"));
        work.run("validate ported -DBOUNCE=0").expect(0).saying("4 passed");
        work.run("validate ported -DBOUNCE=1").expect(0).saying("4 passed");
        work.run("validate ported -DBOUNCE=2").expect(1).saying("BOUNCE was ported for");
    }

    @Test
    void shadersPortedOneByOneGiveTheFilesOfOneRun() {
        work.run("translate -o together").expect(0);
        for (String shader : List.of("simulate", "draw", "emit")) {
            work.run("translate shaders/" + shader + ".hlsl").expect(0);
        }
        assertEquals(filesIn("together"), filesIn("ported"));
    }

    @Test
    void aRunWithoutTheListOfShadersSaysWhenItReplacesAHeader() {
        work.write("atomport.json", "{\"version\": 2}");
        String command = "translate shaders/simulate.hlsl -o out/ --keep-includes -Wno-switches-dropped -DBOUNCE=";
        assertFalse(work.run(command + 1).expect(0).err().contains("header-replaced"));
        assertFalse(work.run(command + 1).expect(0).err().contains("header-replaced"));
        work.run(command + 0).expect(0).saying("motion.glsl: warning: this header's port changes");
    }

    @Test
    void aChangeUpstreamIsMergedIntoAnEditedHeader() {
        work.run("translate").expect(0);
        edit(MOTION, "DRAG = 0.25", "DRAG = 0.5");
        work.run("translate --check").expect(0);
        Map<String, String> expected = filesIn("ported");
        expected.put("include/motion.glsl", work.read(MOTION).replace("abs(p.velocity.y)", "abs(p.velocity.y) * 0.8"));

        edit("shaders/include/motion.hlsli", "abs(p.velocity.y)", "abs(p.velocity.y) * 0.8");
        work.run("translate --check").expect(1);
        work.run("translate").expect(0);
        assertEquals(expected, filesIn("ported"));

        edit("shaders/include/motion.hlsli", "DRAG = 0.25", "DRAG = 0.125");
        work.run("translate").expect(1).saying("merge-conflict");
        assertTrue(work.read(MOTION).contains("<<<<<<< edited"));
        assertFalse(work.read("ported/simulate.comp").contains("<<<<<<<"));
    }
}
