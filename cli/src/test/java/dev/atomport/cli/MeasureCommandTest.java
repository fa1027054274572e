package dev.atomport.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class MeasureCommandTest extends WorkspaceTestBase {
    @Test
    void sharesAreSummedOverTheTreeAndLossesNamed() {
        work.write("in/a.hlsl", "#define LANES 8\n" + Workspace.HLSL.replace("(8,", "(LANES,"));
        work.write(
                "in/b.hlsl", "#define ID SV_DispatchThreadID\n" + Workspace.HLSL.replace("SV_DispatchThreadID", "ID"));
        work.write("in/bad.hlsl", Workspace.BROKEN);
        List<String> lines = work.run("measure in --losses")
                .expect(1)
                .saying("2 measured, 1 failed")
                .out()
                .lines()
                .toList();
        assertTrue(lines.get(0).endsWith("b.hlsl: lost macro ID"), lines.get(0));
        assertEquals(
                List.of(
                        "ports          2",
                        "comments kept  100.0% (2 of 2)",
                        "names kept     100.0% (4 of 4)",
                        "macros kept    50.0% (1 of 2)"),
                lines.subList(1, 5));
        assertEquals(3, work.list(".").size());
    }
}
