package dev.atomport.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.junit.jupiter.api.Test;

class EditorRequestsTest extends EditorTestBase {
    private static final String XOR = "    atomicXor(words[0], 1u << (id.x & 31u));";

    private String hover(String name, String word) {
        Hover hover = Editor.await(editor.documents().hover(new HoverParams(editor.id(name), editor.at(name, word))));
        return hover == null ? null : hover.getContents().getRight().getValue();
    }

    private List<String> definition(String uri, Position at) {
        return Editor.await(editor.documents().definition(new DefinitionParams(new TextDocumentIdentifier(uri), at)))
                .getLeft()
                .stream()
                .map(place -> work.root.relativize(Path.of(URI.create(place.getUri()))) + ":"
                        + (place.getRange().getStart().getLine() + 1))
                .toList();
    }

    private static Range line(int number) {
        return new Range(new Position(number - 1, 0), new Position(number, 0));
    }

    @Test
    void hoverGivesACounterpartAndTheLinesPort() {
        editor.open("a.hlsl", Workspace.HLSL);
        assertEquals(
                "`InterlockedXor` is `atomicXor` or `imageAtomicXor` in GLSL.\n\n```glsl\n" + XOR.strip() + "\n```",
                hover("a.hlsl", "InterlockedXor"));
        assertNull(hover("a.hlsl", "main"));
    }

    @Test
    void hoverAndDefinitionWorkPastASyntaxError() {
        work.write("frame.hlsli", "// Shared.\ncbuffer Frame { float2 size; float3 eye; };\n");
        editor.open("a.hlsl", """
                #include "frame.hlsli"
                float broken() { return (1 + ; }
                float4 main() : SV_Target { return eye.xyzz; }
                """);
        assertEquals("`Frame.eye` is at byte offset 16, with size 12.", hover("a.hlsl", "eye"));
        assertEquals(List.of("frame.hlsli:2"), definition(editor.uri("a.hlsl"), editor.at("a.hlsl", "eye")));
    }

    @Test
    void aHeadersNamesLeadIntoItsIncluder() {
        work.write(
                "a.hlsl", "\nstatic float gain = 2;\n#include \"b.hlsli\"\nfloat4 main() : SV_Target { return f(); }");
        editor.open("b.hlsli", "float f() { return gain; }\n");
        assertEquals(List.of("a.hlsl:2"), definition(editor.uri("b.hlsli"), editor.at("b.hlsli", "gain")));
        assertEquals(
                "// As used by a.hlsl\nfloat f() { return gain; }\n",
                editor.json("port", editor.uri("b.hlsli")).get("text").getAsString());
    }

    @Test
    void completionOffersTheLanguagesBuiltinsAndTheDocumentsWords() {
        editor.open("a.comp", Workspace.GLSL.replace("atomicXor(", "atomic ("));
        List<String> labels = Editor.await(editor.documents()
                        .completion(new CompletionParams(editor.id("a.comp"), editor.at("a.comp", " ("))))
                .getLeft()
                .stream()
                .map(CompletionItem::getLabel)
                .toList();
        assertTrue(labels.containsAll(List.of("atomicXor", "gl_FragCoord", "vec3", "words")));
        assertFalse(labels.contains("InterlockedXor") || labels.contains("atomic"));
    }

    @Test
    void thePortIsTheCommandLinesWithItsLinesLinked() {
        editor.open("a.hlsl", Workspace.HLSL);
        JsonObject port = editor.json("port", editor.uri("a.hlsl"));
        String text = port.get("text").getAsString();
        assertEquals(work.run("translate a.hlsl").out(), text);
        assertEquals("glsl", port.get("language").getAsString());
        assertEquals(
                5,
                port.getAsJsonArray("sourceLines")
                        .get(text.lines().toList().indexOf(XOR))
                        .getAsInt());

        editor.type("a.hlsl", "id.x", "");
        JsonObject old = editor.json("port", editor.uri("a.hlsl"));
        String problem = old.get("problem").getAsString();
        assertTrue(problem.startsWith("expected"), problem);
        assertEquals(
                text.replace("#version 450", "#version 450 // Out of date: " + problem),
                old.get("text").getAsString());
    }

    @Test
    void aShownPortIsAFileThatFollowsEditsAndLeadsBack() throws IOException {
        editor.open("a.hlsl", Workspace.HLSL);
        editor.execute("showPort", editor.uri("a.hlsl"));
        Path file = Path.of(URI.create(editor.shown.get(0)));
        Position xor = new Position(Files.readAllLines(file).indexOf(XOR), 4);
        assertEquals(List.of("a.hlsl:6"), definition(editor.shown.get(0), xor));
        editor.type("a.hlsl", "Xor", "Or");
        editor.diagnostics("a.hlsl");
        assertTrue(Files.readString(file).contains("atomicOr("));
        editor.close();
        assertFalse(Files.exists(file.getParent()));
    }

    @Test
    void theCodeActionReplacesTheSelectedLines() {
        editor.open("a.hlsl", Workspace.HLSL.replace("\n", "\r\n"));
        Range part = new Range(new Position(5, 6), new Position(5, 9));
        Command command = Editor.await(editor.documents()
                        .codeAction(new CodeActionParams(editor.id("a.hlsl"), part, new CodeActionContext(List.of()))))
                .get(0)
                .getRight()
                .getCommand();
        assertEquals("atomport.portSelection", command.getCommand());
        editor.execute("portSelection", command.getArguments().toArray());
        assertEquals(
                new TextEdit(line(6), XOR + "\r\n"),
                editor.edits.get(0).getEdits().get(0).getLeft());
    }

    @Test
    void linesPastedFromTheOtherLanguageArePortedIntoThisOne() {
        editor.open(
                "a.comp",
                Workspace.GLSL.replace("atomicXor(words[0], 1u << gl_GlobalInvocationID.x)", "float3 v = frac(1.5)"));
        editor.execute("portSelection", editor.uri("a.comp"), line(6));
        assertEquals(
                "    vec3 v = vec3(fract(1.5));\n",
                editor.edits.get(0).getEdits().get(0).getLeft().getNewText());
    }

    @Test
    void aPastedFunctionBringsNoSecondVersion() {
        editor.open("a.comp", Workspace.GLSL + "float2 wrap(float2 v) { return frac(v); }\n");
        assertEquals(
                "vec2 wrap(vec2 v) { return fract(v); }\n",
                editor.json("port", editor.uri("a.comp"), line(8)).get("text").getAsString());
    }

    @Test
    void selectingEverythingGivesTheWholePort() {
        editor.open("a.hlsl", Workspace.HLSL);
        Range all = new Range(new Position(0, 0), new Position(7, 0));
        assertEquals(
                work.run("translate a.hlsl").out(),
                editor.json("port", editor.uri("a.hlsl"), all).get("text").getAsString());
    }

    @Test
    void aSelectionThatDoesNotPortIsLeftAlone() {
        editor.open("a.hlsl", Workspace.HLSL.replace("InterlockedXor", "unknown"));
        assertTrue(
                editor.refusal("portSelection", editor.uri("a.hlsl"), line(6)).contains("unknown"));
        editor.type("a.hlsl", "unknown", "InterlockedXor");
        editor.refusal("portSelection", editor.uri("a.hlsl"), line(2));
        editor.refusal("portSelection", editor.uri("a.hlsl"), line(99));
        assertEquals(List.of(), editor.edits);
    }

    @Test
    void checkPutsARaceAtItsLineUntilTheNextEdit() {
        editor.open("a.hlsl", Workspace.HLSL);
        assertTrue(editor.json("check", editor.uri("a.hlsl")).get("passed").getAsBoolean());
        editor.type("a.hlsl", "InterlockedXor(words[0], 1u << id.x)", "words[0] += id.x");
        assertFalse(editor.json("check", editor.uri("a.hlsl")).get("passed").getAsBoolean());
        assertEquals(List.of("6 Error data-race"), editor.problems("a.hlsl"));
        assertTrue(editor.logged.get(editor.logged.size() - 1).contains("the steps to line 6"));
        editor.type("a.hlsl", "words[0]", "words[id.x]");
        assertEquals(List.of(), editor.problems("a.hlsl"));
    }

    @Test
    void aBuildsOutputsAreNotWrittenByTypingAndDoNotHideFindings() {
        work.write("atomport.json", """
                {"version": 2, "inputs": ["."], "options": {"diagnostics": "sarif", "diagnostics-file": "out/log.sarif"},
                 "translate": {"output": "out", "report": "out/report.html", "keep-includes": true}}""");
        editor.open("a.hlsl", Workspace.HLSL.replace("InterlockedXor(words[0], 1u << id.x)", "words[0] += id.x"));
        assertEquals(List.of(), editor.problems("a.hlsl"));
        assertEquals(List.of("a.hlsl", "atomport.json"), work.list("."));
        editor.execute("check", editor.uri("a.hlsl"));
        assertEquals(List.of("6 Error data-race"), editor.problems("a.hlsl"));
    }

    @Test
    void verifyReportsOnEveryEntryPointOfTheUnsavedText() {
        editor.open("a.hlsl", Workspace.BROKEN);
        assertFalse(editor.json("verify", editor.uri("a.hlsl")).get("passed").getAsBoolean());
        editor.type(
                "a.hlsl",
                Workspace.BROKEN,
                Workspace.HLSL.replace("main", "first") + "[numthreads(1, 1, 1)] void second() { words[0] = 1; }\n");
        JsonObject verdict = editor.json("verify", editor.uri("a.hlsl"));
        String summary = verdict.get("summary").getAsString();
        assertTrue(
                verdict.get("passed").getAsBoolean() && summary.contains("first") && summary.contains("second"),
                summary);
        assertEquals(summary, editor.messages.get(1));
    }

    @Test
    void aWrongCommandIsRefusedInWords() {
        editor.open("a.hlsl", Workspace.HLSL);
        assertEquals("there is no command atomport.other", editor.refusal("other"));
        assertEquals("argument 1 must be a document's URI", editor.refusal("check"));
        assertEquals("argument 2 must be a range", editor.refusal("port", editor.uri("a.hlsl"), "all"));
        assertTrue(editor.refusal("port", editor.uri("b.hlsl")).endsWith("is not an open shader"));
    }
}
