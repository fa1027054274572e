package dev.atomport.cli.output;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.atomport.Diagnostic;
import dev.atomport.Location;
import dev.atomport.cli.usage.Flag;
import dev.atomport.verify.Verdict;
import java.io.PrintStream;
import java.util.List;

/** All diagnostics of a run as one JSON document. */
final class JsonDiagnostics implements DiagnosticSink {
    private static final int VERSION = 1;

    private final PrintStream stream;
    private final ObjectNode document = JsonText.object().put("version", VERSION);
    private final ArrayNode diagnostics = document.putArray("diagnostics");

    private JsonDiagnostics(PrintStream stream) {
        this.stream = stream;
    }

    /** Its type spares a run in another format from loading this class to verify the caller. */
    static DiagnosticSink to(PrintStream stream) {
        return new JsonDiagnostics(stream);
    }

    @Override
    public void add(Diagnostic diagnostic) {
        ObjectNode node = diagnostics
                .addObject()
                .put("severity", Flag.spelling(diagnostic.severity()))
                .put("code", diagnostic.code());
        describe(node, diagnostic.message(), diagnostic.location());
        ArrayNode related = node.putArray("related");
        for (Diagnostic.Related place : diagnostic.related()) {
            describe(related.addObject(), place.message(), place.location());
        }
    }

    @Override
    public void add(Diagnostic error, String file, String entry) {
        add(error);
        ((ObjectNode) diagnostics.get(diagnostics.size() - 1)).put("entry", entry);
    }

    @Override
    public void add(String shader, Verdict verdict) {
        ObjectNode node = document.withArrayProperty("results")
                .addObject()
                .put("shader", shader)
                .put("outcome", Flag.spelling(verdict.outcome()))
                .put("passed", verdict.passed())
                .put("summary", verdict.summary());
        verdict.assumptions().forEach(node.putArray("assumptions")::add);
        node.put("valuesCompared", verdict.valuesCompared());
        List<Verdict.CodeLine> lines =
                verdict.coverage().stream().filter(line -> !line.inPort()).toList();
        node.put("lines", lines.size());
        ArrayNode unreached = node.putArray("unreached");
        lines.stream()
                .filter(line -> line.coverage() == Verdict.Coverage.UNREACHED)
                .map(Verdict.CodeLine::location)
                .forEach(at -> unreached.addObject().put("file", at.file()).put("line", at.line()));
    }

    private static void describe(ObjectNode node, String message, Location at) {
        node.put("message", message).put("file", at.file());
        if (at.line() > 0) {
            node.put("line", at.line()).put("column", at.column()).put("length", at.length());
        }
    }

    @Override
    public void end() {
        stream.writeBytes(JsonText.of(document));
    }
}
