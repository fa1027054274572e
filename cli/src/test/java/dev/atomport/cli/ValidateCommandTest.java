package dev.atomport.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Locale;
import org.junit.jupiter.api.Test;

class ValidateCommandTest extends WorkspaceTestBase {
    @Test
    void aTreeIsCheckedLessItsHeaders() {
        work.write("in/good.comp", Workspace.GLSL);
        work.write("in/bad.comp", Workspace.GLSL.replace("words[0]", "wards[0]"));
        work.write("in/header.glsl", "uint twice(uint x) { return 2u * x; }");
        String out = work.run("validate in")
                .expect(1)
                .saying("bad.comp:6:")
                .saying("1 passed, 1 failed, 1 file")
                .out();
        assertTrue(out.contains("good.comp: valid"), out);
    }

    @Test
    void aSyntaxErrorIsTheValidatorsToReport() {
        work.write("a.comp", Workspace.GLSL.replace("x);", "x)"));
        assertTrue(work.run("validate a.comp").expect(1).out().contains("glslang"));
    }

    @Test
    void everyConfigurationOfAKeptSwitchIsChecked() {
        work.write("a.comp", Workspace.GLSL + "#ifdef FAST\nuint extra() { return 1u; }\n#endif\n");
        String out = work.run("validate a.comp --keep-switch FAST").expect(0).out();
        assertEquals(2, out.lines().count(), out);
        assertTrue(out.contains("(-DFAST=1): valid"), out);
    }

    @Test
    void theResultForHlslSaysWhetherDxcWasUsed() {
        work.write("a.hlsl", Workspace.HLSL);
        assertTrue(work.run("validate a.hlsl")
                .expect(0)
                .out()
                .toLowerCase(Locale.ROOT)
                .contains("dxc"));
    }
}
