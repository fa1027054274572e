package dev.atomport.cli.lsp;

import dev.atomport.Atomport;
import dev.atomport.Diagnostic;
import dev.atomport.Language;
import dev.atomport.Source;
import dev.atomport.Translation;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.Range;

/**
 * The port of some whole lines.
 *
 * @param warnings what a port of the lines alone had to assume
 */
record SelectionPort(LivePort port, List<Diagnostic> warnings) {
    private static final Pattern VERSION = Pattern.compile("^#version .*\\n+", Pattern.MULTILINE);

    /**
     * The lines as the port of their file has them. Where it has none, as when they were pasted from the other language,
     * they are ported alone.
     */
    static SelectionPort of(Runs runs, Document document, Analysis analysis, Range selection) {
        int first = selection.getStart().getLine();
        int after = selection.getEnd().getLine();
        List<String> lines = document.text.lines().toList();
        boolean atTop = lines.stream().limit(first).allMatch(String::isBlank);
        boolean whole = atTop && lines.stream().skip(after).allMatch(String::isBlank);
        if (whole && analysis.succeeded() && analysis.file.equals(document.path)) {
            return new SelectionPort(LivePort.of(runs, document, analysis), List.of());
        }
        LivePort fullest = null;
        for (Analysis.Entry entry : analysis.entries) {
            LivePort part =
                    LivePort.of(entry.port(), new Lines(runs, document)).select(line -> line >= first && line < after);
            if (part.text().length() > (fullest == null ? 0 : fullest.text().length())) {
                fullest = part;
            }
        }
        if (fullest != null) {
            return new SelectionPort(fullest, List.of());
        }
        String text = lines.stream().skip(first).limit(after - first).collect(Collectors.joining("\n", "", "\n"));
        Language own = analysis.language().orElse(Language.HLSL);
        Translation port = alone(text, own, document, analysis);
        Translation pasted = port.succeeded() ? port : alone(text, own.other(), document, analysis);
        port = pasted.succeeded() ? pasted : port;
        String problem = port.diagnostics().stream()
                .filter(found -> found.severity() == Diagnostic.Severity.ERROR)
                .map(found -> "the selection does not port: " + found.message())
                .findFirst()
                .orElse(port.text().isBlank() ? "the selection holds nothing to port" : "");
        String body = atTop ? port.text() : VERSION.matcher(port.text()).replaceFirst("");
        return new SelectionPort(
                new LivePort(port.language(), indentedLike(text, body), List.of(), problem),
                port.diagnostics().stream()
                        .filter(found -> found.severity() == Diagnostic.Severity.WARNING)
                        .toList());
    }

    private static String indentedLike(String selection, String port) {
        String first =
                selection.lines().filter(line -> !line.isBlank()).findFirst().orElse("");
        String indent = first.substring(0, first.length() - first.stripLeading().length());
        return port.startsWith(indent)
                ? port
                : port.lines()
                        .map(line -> (line.isBlank() ? "" : indent) + line + "\n")
                        .collect(Collectors.joining());
    }

    private static Translation alone(String text, Language language, Document document, Analysis analysis) {
        // Beside the document for its headers, and without the extension that tells a stage.
        Source piece = Source.of(document.path.resolveSibling("selection").toString(), text);
        return Atomport.translatePiece(
                piece, analysis.options.toBuilder().language(language).build());
    }
}
