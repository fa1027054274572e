package dev.atomport.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Each form of diagnostics, and the IDE set-ups' patterns against real output. */
class DiagnosticFormatsTest extends WorkspaceTestBase {
    private static final String NAME = "my shaders (old)/bad.hlsl";
    private static final File INTEGRATIONS = new File("../integrations");

    @BeforeEach
    void writeShader() {
        work.write(NAME, Workspace.BROKEN);
    }

    @Test
    void textUnderlinesTheSourceAndNotesTheInclude() {
        work.write("body.h", Workspace.BROKEN.replace("    ", "\t"));
        work.write("a.hlsl", "#include \"body.h\"\n");
        List<String> lines =
                work.run("translate a.hlsl").expect(1).err().lines().toList();
        assertTrue(lines.get(0).startsWith("body.h:3:2: error: "), lines.get(0));
        assertEquals(List.of("    3 | \tmissing = 1;", "      | \t^~~~~~~"), lines.subList(1, 3));
        assertTrue(lines.get(3).matches("a.hlsl:1:\\d+: note: included from here"), lines.get(3));
    }

    @Test
    void aLongLineIsCutRoundThePlaceAndControlCharactersAreDefused() {
        work.write("a.hlsl", Workspace.BROKEN.replace("missing", " ".repeat(5000) + "/*\u001b[2J*/ missing"));
        String err = work.run("translate a.hlsl").expect(1).err();
        List<String> lines = err.lines().toList();
        assertEquals(lines.get(1).indexOf("missing"), lines.get(2).indexOf('^'));
        assertTrue(lines.get(1).length() < 200 && !err.contains("\u001b"), err);
    }

    @Test
    void colourAndProgressAreForTerminalsOnly() {
        List<String> args = List.of("translate", ".", "-o", "out");
        assertFalse(work.run(args, "", false).err().contains("\u001b"));
        String terminal = work.run(args, "", true).err();
        assertTrue(terminal.endsWith("\r\u001b[Katomport: 0 ported, 1 failed\n"), terminal);
        assertEquals(System.getenv().getOrDefault("NO_COLOR", "").isEmpty(), terminal.contains("\u001b[1;31m"));
    }

    @Test
    void warningsCanBeErrorsOrSilencedButErrorsStay() throws IOException {
        work.write("w.hlsl", Workspace.WARNS);
        String code = json("translate w.hlsl --diagnostics json", 0)
                .at("/diagnostics/0/code")
                .asText();
        assertEquals(
                "",
                work.run("translate w.hlsl -Werror").expect(1).saying("error:").out());
        assertEquals(
                "", work.run("translate w.hlsl -Werror -Wno-" + code).expect(0).err());
        work.write("w.hlsl", Workspace.BROKEN);
        String error = json("translate w.hlsl --diagnostics json", 1)
                .at("/diagnostics/0/code")
                .asText();
        work.run("translate w.hlsl -Wno-" + error).expect(1).saying(error);
    }

    @Test
    void jsonAndSarifAreAllOfStandardErrorEvenInABatch() throws IOException {
        JsonNode first =
                json("translate . gone.hlsl -o out --diagnostics json", 3).at("/diagnostics/0");
        assertEquals(
                List.of(NAME, "3", "5", "7"),
                Stream.of("file", "line", "column", "length")
                        .map(field -> first.get(field).asText())
                        .toList());
        JsonNode results =
                json("translate . gone.hlsl -o out --diagnostics sarif", 3).at("/runs/0/results");
        JsonNode place = results.at("/0/locations/0/physicalLocation");
        assertEquals(
                "my%20shaders%20%28old%29/bad.hlsl",
                place.at("/artifactLocation/uri").asText());
        assertEquals(12, place.at("/region/endColumn").asInt());
        assertEquals("cannot-read", results.at("/1/ruleId").asText());
    }

    @Test
    void theVsCodeMatchersFitTheirTasksOutput() throws IOException {
        JsonNode tasks = new ObjectMapper()
                .readTree(new File(INTEGRATIONS, "vscode/tasks.json"))
                .get("tasks");
        List<String> args = new ArrayList<>();
        tasks.at("/0/args")
                .forEach(arg -> args.add(
                        arg.asText().replace("${file}", NAME).replace("${workspaceFolder}", work.root.toString())));
        String line = work.run(args, "", false).expect(1).err().strip();
        for (JsonNode task : tasks) {
            JsonNode pattern = task.at("/problemMatcher/pattern");
            Matcher found = matched(pattern.get("regexp").asText(), line);
            assertEquals(
                    List.of(work.root.resolve(NAME).toString(), "3", "5", "error"),
                    Stream.of("file", "line", "column", "severity")
                            .map(part -> found.group(pattern.get(part).asInt()))
                            .toList());
        }
    }

    @Test
    void theVsCodeBackgroundPatternsFitWatch() throws IOException {
        JsonNode background = new ObjectMapper()
                .readTree(new File(INTEGRATIONS, "vscode/tasks.json"))
                .at("/tasks/1/problemMatcher/background");
        Thread watching = Thread.currentThread();
        ByteArrayOutputStream err = new ByteArrayOutputStream() {
            @Override
            public void flush() {
                if (toString(StandardCharsets.UTF_8).contains("watching")) {
                    watching.interrupt();
                }
            }
        };
        PrintStream stream = new PrintStream(err, false, StandardCharsets.UTF_8);
        Main.run(
                "translate . -o out --diagnostics gcc --watch".split(" "),
                work.root,
                InputStream.nullInputStream(),
                stream,
                stream);
        assertTrue(Thread.interrupted());
        List<String> lines = err.toString(StandardCharsets.UTF_8).lines().toList();
        matched(background.get("beginsPattern").asText(), lines.get(0));
        matched(background.get("endsPattern").asText(), lines.get(lines.size() - 1));
    }

    @Test
    void theIntellijFilterFitsItsToolsOutput() throws Exception {
        String parameters = xml("intellij/atomport.xml", "//option[@name='PARAMETERS']/@value");
        String filter = xml("intellij/atomport.xml", "//option[@name='REGEXP']/@value");
        String line =
                runQuoted(parameters.replace("$FilePath$", NAME).replace("$ProjectFileDir$", work.root.toString()));
        Matcher found = matched(
                filter.replace("$FILE_PATH$", "(.+?)")
                        .replace("$LINE$", "(\\d+)")
                        .replace("$COLUMN$", "(\\d+)"),
                line);
        assertEquals(
                List.of(work.root.resolve(NAME).toString(), "3", "5"),
                List.of(found.group(1), found.group(2), found.group(3)));
    }

    @Test
    void theIntellijToolPrintsThePortOfTheSelectedLines() throws Exception {
        work.write("a.hlsl", Workspace.HLSL);
        String line = xml("intellij/atomport.xml", "//tool[2]//option[@name='PARAMETERS']/@value")
                .replace("\"$FilePath$\"", "a.hlsl")
                .replace("$SelectionStartLine$", "6")
                .replace("$SelectionEndLine$", "6");
        assertEquals(
                "atomicXor(words[0], 1u << (id.x & 31u));",
                work.run(line).expect(0).out().strip());
    }

    @Test
    void theVisualStudioTargetPrintsMsbuildsCanonicalForm() throws Exception {
        String command = xml("visual-studio/atomport.targets", "//Exec/@Command");
        String listed = xml("visual-studio/atomport.targets", "//WriteLinesToFile/@Lines");
        work.write("shaders.rsp", listed.replaceFirst("@\\(.*'(.*)%\\(FullPath\\)(.*)'\\)", "$1" + NAME + "$2"));
        String line = runQuoted(command.substring(command.indexOf("translate"))
                .replace("$(AtomportResponseFile)", "shaders.rsp")
                .replace("$(AtomportOutput)", "out")
                .replace("$(AtomportFlags)", ""));
        // Origin(line,column): category code: text, where the code has no blank or colon.
        Matcher found = matched("^(.+)\\((\\d+),(\\d+)\\): (error|warning) [^: ]+: .+$", line);
        assertEquals(
                List.of(work.root.resolve(NAME).toString(), "3", "5"),
                List.of(found.group(1), found.group(2), found.group(3)));
    }

    @Test
    void vsCodesOwnMatcherTakesEveryLine() {
        work.write("a.hlsl", "#include \"" + NAME + "\"\n");
        // The narrowest $msCompile, that of VS Code 1.33.
        String matcher = "^(\\S.*)\\((\\d+,\\d+)\\)\\s*:\\s+(error|warning|info)\\s+\\w{1,2}\\d+\\s*:\\s*.*$";
        List<String> places = work.run("translate a.hlsl --diagnostics mscompile")
                .expect(1)
                .err()
                .lines()
                .map(line -> matched(matcher, line))
                .map(found -> found.group(3) + " " + found.group(1))
                .toList();
        assertEquals(List.of("error " + work.root.resolve(NAME), "info " + work.root.resolve("a.hlsl")), places);
    }

    @Test
    void aFileTakesTheDocumentAndSarifDoublesItsBraces() throws IOException {
        work.write("a.hlsl", "[numthreads(1, 1, 1)] void main() { uint a[2] = {1, 2; }");
        work.run("translate a.hlsl --diagnostics sarif --diagnostics-file log")
                .expect(1)
                .saying("a.hlsl:1:")
                .saying("'}'");
        String text = new ObjectMapper()
                .readTree(work.read("log"))
                .at("/runs/0/results/0/message/text")
                .asText();
        assertTrue(text.contains("'}}'"), text);

        work.write("a.hlsl", Workspace.HLSL);
        work.run("verify a.hlsl --diagnostics sarif -Fe log").expect(0);
        assertEquals(
                "[]",
                new ObjectMapper()
                        .readTree(work.read("log"))
                        .at("/runs/0/results")
                        .toString());
        work.run("translate a.hlsl --diagnostics-file a.hlsl").expect(2);
        assertEquals(Workspace.HLSL, work.read("a.hlsl"));
    }

    private String runQuoted(String arguments) {
        work.write("arguments", arguments);
        return work.run("@arguments").expect(1).err().strip();
    }

    private JsonNode json(String line, int exit) throws IOException {
        return new ObjectMapper()
                .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .readTree(work.run(line).expect(exit).err());
    }

    private static String xml(String file, String path) throws Exception {
        return XPathFactory.newInstance()
                .newXPath()
                .evaluate(
                        path,
                        DocumentBuilderFactory.newInstance()
                                .newDocumentBuilder()
                                .parse(new File(INTEGRATIONS, file)));
    }

    private static Matcher matched(String pattern, String line) {
        Matcher matcher = Pattern.compile(pattern).matcher(line);
        assertTrue(matcher.find(), pattern + " does not fit " + line);
        return matcher;
    }
}
