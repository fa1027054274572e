package dev.atomport.cli.lsp;

import dev.atomport.Diagnostic;
import dev.atomport.Language;
import dev.atomport.Translation;
import dev.atomport.cli.usage.Flag;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/**
 * A document's port as the editor shows it.
 *
 * @param sourceLines for each line of the text, the document's line that it comes from, counted from 0; or -1
 * @param problem why the text is that of an earlier version, or is missing; empty if it is current
 */
record LivePort(Language language, String text, List<Integer> sourceLines, String problem) {
    private static final int NOWHERE = -1;

    /** Each entry point's port in turn. Of a header's includer, only the lines that come from the header. */
    static LivePort of(Runs runs, Document document, Analysis analysis) {
        Language language = analysis.language().orElse(Language.HLSL).other();
        if (!analysis.succeeded()) {
            String problem = analysis.diagnostics.stream()
                    .filter(found -> found.severity() == Diagnostic.Severity.ERROR)
                    .map(Diagnostic::message)
                    .findFirst()
                    .orElse("there is no port");
            return new LivePort(language, marked(document.lastPort, problem), List.of(), problem);
        }
        Lines lines = new Lines(runs, document);
        boolean isHeader = !analysis.file.equals(document.path);
        StringBuilder text = new StringBuilder();
        List<Integer> sources = new ArrayList<>();
        for (Analysis.Entry entry : analysis.entries) {
            LivePort part = of(entry.port(), lines);
            if (isHeader || analysis.entries.size() > 1) {
                String name = (isHeader ? "As used by " + analysis.file.getFileName() + " " : "")
                        + entry.shader()
                                .options()
                                .entry()
                                .map(word -> "(" + word + ")")
                                .orElse("");
                String heading = (text.isEmpty() ? "" : "\n") + "// " + printable(name) + "\n";
                text.append(heading);
                heading.lines().forEach(line -> sources.add(NOWHERE));
            }
            part = isHeader ? part.select(line -> true) : part;
            text.append(part.text);
            sources.addAll(part.sourceLines);
        }
        return new LivePort(language, text.toString(), sources, "");
    }

    /** At the end of the first line, so that the port does not jump at each key. */
    private static String marked(String port, String problem) {
        String first = port.lines().findFirst().orElse("");
        return first
                + (port.isEmpty() ? "// No port: " : " // Out of date: ")
                + printable(problem)
                + port.substring(first.length());
    }

    private static String printable(String text) {
        return text.replaceAll("[\\p{Cntrl}\\\\]", "?").strip();
    }

    static LivePort of(Translation port, Lines lines) {
        List<Integer> sources = new ArrayList<>();
        port.text()
                .lines()
                .forEach(line -> sources.add(port.sourceOf(sources.size() + 1)
                        .flatMap(lines::find)
                        .map(range -> range.getStart().getLine())
                        .orElse(NOWHERE)));
        return new LivePort(port.language(), port.text(), sources, "");
    }

    /** What some lines of the document become, with a blank line between two of them where the port has any. */
    LivePort select(IntPredicate wanted) {
        StringBuilder kept = new StringBuilder();
        List<Integer> sources = new ArrayList<>();
        List<String> lines = text.lines().toList();
        boolean apart = false;
        for (int i = 0; i < sourceLines.size(); i++) {
            if (lines.get(i).isBlank()) {
                apart = !kept.isEmpty();
            } else if (sourceLines.get(i) != NOWHERE && wanted.test(sourceLines.get(i))) {
                kept.append(apart ? "\n" : "").append(lines.get(i)).append('\n');
                sources.addAll(apart ? List.of(NOWHERE, sourceLines.get(i)) : List.of(sourceLines.get(i)));
                apart = false;
            }
        }
        return new LivePort(language, kept.toString(), sources, problem);
    }

    /** The result of the command {@code atomport.port}. */
    Map<String, Object> toJson() {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("language", Flag.spelling(language));
        json.put("text", text);
        json.put("sourceLines", sourceLines);
        json.put("problem", problem);
        return json;
    }
}
