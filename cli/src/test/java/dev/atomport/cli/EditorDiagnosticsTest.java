package dev.atomport.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.junit.jupiter.api.Test;

class EditorDiagnosticsTest extends EditorTestBase {
    private static final String INCLUDER = """
            #define STEP 2
            RWStructuredBuffer<uint> words;
            #include "bump.hlsli"
            [numthreads(1, 1, 1)]
            void main() { bump(); }
            """;
    private static final String HEADER = """
            void bump() { InterlockedAdd(words[0], STEP); }
            uint unused() { return 1; }
            """;

    @Test
    void theyFollowTheUnsavedText() {
        editor.open("a b.hlsl", Workspace.HLSL);
        assertEquals(List.of(), editor.problems("a b.hlsl"));
        editor.type("a b.hlsl", "1u << id.x", "/* \uD83D\uDE00 */ mask");
        Position mask = editor.at("a b.hlsl", "mask");
        assertEquals(
                List.of(new Range(mask, new Position(5, mask.getCharacter() + 4))),
                editor.diagnostics("a b.hlsl").stream()
                        .map(Diagnostic::getRange)
                        .toList());
        editor.type("a b.hlsl", "mask", "1");
        assertEquals(List.of(), editor.problems("a b.hlsl"));
    }

    @Test
    void closingADocumentClearsThem() {
        editor.open("a.hlsl", Workspace.BROKEN);
        assertEquals(List.of("3 Error hlsl-undeclared"), editor.problems("a.hlsl"));
        editor.discard("a.hlsl");
        assertEquals(List.of(), editor.problems("a.hlsl"));
    }

    @Test
    void aDocumentNeedsNoFile() {
        for (String name : List.of("new/a.hlsl", "untitled:Untitled-1")) {
            editor.openUnsaved(name, Workspace.BROKEN);
            assertEquals(List.of("3 Error hlsl-undeclared"), editor.problems(name));
        }
    }

    @Test
    void whatTheTargetLacksIsAProblemOnceTheConfigurationNamesIt() {
        editor.open("a.hlsl", Workspace.HLSL.replace("1u << id.x", "uint(double(id.x) * 0.5)"));
        assertEquals(List.of(), editor.problems("a.hlsl"));
        editor.changeOnDisk("atomport.json", "{\"version\": 2, \"options\": {\"target\": \"es\"}}");
        assertTrue(editor.problems("a.hlsl").get(0).startsWith("6 Error"));
    }

    @Test
    void theConfigurationGivesMacrosAndDirectories() {
        work.write("include/bump.hlsli", HEADER);
        work.write("atomport.json", """
                {"version": 2, "options": {"D": "STEP=2", "I": "include"}}""");
        editor.open("shaders/a.hlsl", INCLUDER.replace("#define STEP 2", ""));
        assertEquals(List.of(), editor.problems("shaders/a.hlsl"));
        editor.changeOnDisk("atomport.json", "{\"version\": 2, \"optoins\": {}}");
        assertTrue(messageOf("shaders/a.hlsl").contains("optoins"));
    }

    private String messageOf(String name) {
        return editor.diagnostics(name).get(0).getMessage().getLeft();
    }

    @Test
    void aHeaderIsCheckedInAShaderThatIncludesIt() {
        work.write("shaders/a.hlsl", INCLUDER);
        editor.open("shaders/bump.hlsli", HEADER);
        assertEquals(List.of(), editor.problems("shaders/bump.hlsli"));
        editor.type("shaders/bump.hlsli", "return 1", "return STEPS");
        assertEquals(List.of("2 Warning hlsl-undeclared"), editor.problems("shaders/bump.hlsli"));
        editor.changeOnDisk("shaders/a.hlsl", INCLUDER.replace("STEP", "STEPS"));
        assertEquals(List.of("1 Error hlsl-undeclared"), editor.problems("shaders/bump.hlsli"));
    }

    @Test
    void aHeaderThatIsBrokenWhenItIsOpenedStillFindsItsShader() {
        work.write("a.hlsl", INCLUDER);
        editor.open("bump.hlsli", HEADER.replace("return 1", "return 1 +"));
        assertEquals(List.of("2 Error syntax"), editor.problems("bump.hlsli"));
    }

    @Test
    void aHeaderMovesIntoAShaderThatBeginsToIncludeIt() {
        editor.open("bump.hlsli", HEADER);
        assertFalse(editor.problems("bump.hlsli").isEmpty());
        editor.openUnsaved("a.hlsl", INCLUDER);
        assertEquals(List.of(), editor.problems("a.hlsl"));
        assertEquals(List.of(), editor.problems("bump.hlsli"));
    }

    @Test
    void aHeadersUnsavedErrorShowsAtItsInclude() {
        editor.open("bump.hlsli", HEADER);
        editor.open("a.hlsl", INCLUDER);
        editor.type("bump.hlsli", "STEP", "STRIDE");
        assertEquals(List.of("3 Error hlsl-undeclared"), editor.problems("a.hlsl"));
        assertEquals(
                editor.uri("bump.hlsli"),
                editor.diagnostics("a.hlsl")
                        .get(0)
                        .getRelatedInformation()
                        .get(0)
                        .getLocation()
                        .getUri());
        editor.discard("bump.hlsli");
        assertEquals(List.of(), editor.problems("a.hlsl"));
    }

    @Test
    void aMissingHeaderIsNoticedWhenItAppears() {
        editor.open("a.hlsl", INCLUDER);
        assertEquals(1, editor.problems("a.hlsl").size());
        editor.changeOnDisk("bump.hlsli", HEADER);
        assertEquals(List.of(), editor.problems("a.hlsl"));
    }

    @Test
    void theRestOfAFileIsCheckedPastASyntaxError() {
        editor.open("a.hlsl", "float one() { return 1 + ; }\n" + Workspace.BROKEN);
        assertEquals(List.of("1 Error syntax", "4 Error hlsl-undeclared"), editor.problems("a.hlsl"));
    }

    @Test
    void everyEntryPointIsChecked() {
        editor.open("a.hlsl", """
                [numthreads(1, 1, 1)] void first() { one = 1; }
                [numthreads(1, 1, 1)] void second() { two = 2; }
                """);
        assertEquals(List.of("1 Error hlsl-undeclared", "2 Error hlsl-undeclared"), editor.problems("a.hlsl"));
    }

    @Test
    void bothBranchesOfAKeptSwitchAreChecked() {
        work.write("atomport.json", "{\"version\": 2, \"options\": {\"keep-switch\": \"FAST\"}}");
        editor.open("a.hlsl", Workspace.BROKEN.replace("    missing = 1;", "#ifdef FAST\n    missing = 1;\n#endif"));
        assertEquals(List.of("4 Warning configuration-not-ported"), editor.problems("a.hlsl"));
    }

    @Test
    void aLineDirectiveDoesNotMoveThem() {
        editor.open("a.hlsl", "#line 70 \"generated.hlsl\"\n" + Workspace.BROKEN);
        assertEquals(List.of("4 Error hlsl-undeclared"), editor.problems("a.hlsl"));
    }

    @Test
    void aMalformedMessageGetsALineAndTheServerGoesOn() throws IOException {
        editor.toServer.write("Content-Length: 5\r\n\r\n{\"a\":".getBytes(StandardCharsets.UTF_8));
        editor.open("a.hlsl", Workspace.BROKEN);
        assertEquals(List.of("3 Error hlsl-undeclared"), editor.problems("a.hlsl"));
        String said = editor.err.toString(StandardCharsets.UTF_8);
        assertTrue(said.startsWith("atomport: ") && !said.contains("\tat "), said);
    }

    @Test
    void theServerEndsWithItsInput() throws IOException {
        editor.toServer.close();
        assertEquals(1, Editor.await(editor.exit));
    }
}
