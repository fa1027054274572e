package dev.atomport.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.Atomport;
import dev.atomport.Options;
import dev.atomport.Source;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Where pieces are taken, and where not. Their ports are feature tests. */
class PiecesTest extends WorkspaceTestBase {
    private static final String FUNCTION = "float fade(float x) { return frac(x); }\n";

    @Test
    void aStatementPortsFromStandardInput() {
        Workspace.Result result = work.run(List.of("translate", "-"), "InterlockedAnd(seen[at], bits, was);", false)
                .expect(0);
        assertEquals("was = atomicAnd(seen[at], bits);\n", result.out());
        assertTrue(result.err().contains("[type-assumed]"), result.err());
    }

    @Test
    void aPieceIsNamedForNoStageAndABatchPassesOverIt() {
        work.write("in/fade.hlsl", FUNCTION);
        work.write("in/a.hlsl", Workspace.HLSL);
        work.run("translate in/fade.hlsl -o alone/").expect(0);
        work.run("translate in -o all/").expect(0);
        assertEquals(List.of("fade.glsl"), work.list("alone"));
        assertEquals(List.of("a.comp"), work.list("all"));
    }

    @Test
    void linesTakeOneFileAndAscend() {
        work.write("in/a.hlsl", Workspace.HLSL);
        work.run("translate in --lines 1:2 -o out/").expect(2);
        work.run("translate in/a.hlsl --lines 3:2").expect(2);
        work.run("translate in/a.hlsl --lines 0").expect(2);
    }

    @Test
    void theApiTakesAPieceOnlyWhenAsked() {
        Source source = Source.of("fade.hlsl", FUNCTION);
        assertEquals(
                "no-entry-point",
                Atomport.translate(source, Options.defaults())
                        .diagnostics()
                        .get(0)
                        .code());
        assertEquals(
                FUNCTION.replace("frac", "fract"),
                Atomport.translatePiece(source, Options.builder().lines(1, 1).build())
                        .text());
    }
}
