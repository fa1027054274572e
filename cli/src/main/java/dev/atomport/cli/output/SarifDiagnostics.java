package dev.atomport.cli.output;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.atomport.Diagnostic;
import dev.atomport.Location;
import dev.atomport.cli.usage.Flag;
import dev.atomport.cli.usage.ToolVersion;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;

/** All diagnostics of a run as one SARIF 2.1.0 log. */
final class SarifDiagnostics implements DiagnosticSink {
    private static final String BASE = "SRCROOT";

    private final PrintStream stream;
    private final ObjectNode document = JsonText.object();
    private final ArrayNode rules;
    private final ArrayNode results;
    private final Set<String> codes = new HashSet<>();

    private SarifDiagnostics(PrintStream stream, Path directory) {
        this.stream = stream;
        document.put("$schema", "https://json.schemastore.org/sarif-2.1.0.json").put("version", "2.1.0");
        ObjectNode run = document.putArray("runs").addObject();
        rules = run.putObject("tool")
                .putObject("driver")
                .put("name", "atomport")
                .put("version", ToolVersion.get())
                .putArray("rules");
        run.putObject("originalUriBaseIds")
                .putObject(BASE)
                .put("uri", directory.toUri().toString());
        run.put("columnKind", "utf16CodeUnits");
        results = run.putArray("results");
    }

    /** Its type spares a run in another format from loading this class to verify the caller. */
    static DiagnosticSink to(PrintStream stream, Path directory) {
        return new SarifDiagnostics(stream, directory);
    }

    @Override
    public void add(Diagnostic diagnostic) {
        if (codes.add(diagnostic.code())) {
            rules.addObject().put("id", diagnostic.code());
        }
        ObjectNode result =
                results.addObject().put("ruleId", diagnostic.code()).put("level", Flag.spelling(diagnostic.severity()));
        putMessage(result, diagnostic.message());
        locate(result.putArray("locations").addObject(), diagnostic.location());
        ArrayNode related = result.putArray("relatedLocations");
        for (Diagnostic.Related place : diagnostic.related()) {
            ObjectNode node = related.addObject().put("id", related.size());
            locate(node, place.location());
            putMessage(node, place.message());
        }
    }

    /**
     * In a SARIF message, {@code [text](target)} is a link, which a shader's {@code a[i](x)} must not become, and a brace
     * begins a placeholder unless it is doubled (SARIF 2.1.0, 3.11.5).
     */
    private static void putMessage(ObjectNode node, String text) {
        node.putObject("message")
                .put("text", text.replace("](", "] (").replace("{", "{{").replace("}", "}}"));
    }

    private static void locate(ObjectNode node, Location at) {
        ObjectNode physical = node.putObject("physicalLocation");
        String uri = Uris.of(at.file());
        ObjectNode artifact = physical.putObject("artifactLocation").put("uri", uri);
        if (!uri.startsWith("file:")) {
            artifact.put("uriBaseId", BASE);
        }
        if (at.line() > 0) {
            int column = Math.max(1, at.column());
            physical.putObject("region")
                    .put("startLine", at.line())
                    .put("startColumn", column)
                    .put("endColumn", column + at.length());
        }
    }

    @Override
    public void end() {
        stream.writeBytes(JsonText.of(document));
    }
}
