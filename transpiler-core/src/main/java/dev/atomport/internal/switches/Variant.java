package dev.atomport.internal.switches;

import dev.atomport.Diagnostic;
import dev.atomport.Options;
import dev.atomport.Reflection;
import dev.atomport.Translation;
import dev.atomport.internal.preprocess.Lexer;
import dev.atomport.internal.switches.headers.CutHeaders;
import dev.atomport.internal.switches.headers.Readings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The port of one configuration, as much of it as a merge needs.
 *
 * @param lines none if it did not port
 * @param pieces the same, divided among its files
 */
record Variant(
        Configuration configuration,
        List<Line> lines,
        CutHeaders.Pieces pieces,
        Directives directives,
        List<Diagnostic> diagnostics,
        Optional<Reflection> reflection,
        String lineEnd) {
    /** Takes what is needed of a draft. Equal lines share their text through {@code texts}. */
    static Variant of(
            Configuration configuration,
            Merger.Draft draft,
            Map<String, String> texts,
            Options options,
            Readings pool) {
        List<Integer> numbers = new ArrayList<>();
        List<Line> lines = new ArrayList<>();
        for (Line line : draft.printed() == null ? List.<Line>of() : Line.split(draft.printed(), numbers)) {
            lines.add(line.withText(texts.computeIfAbsent(line.text(), text -> text)));
        }
        Translation port = draft.port();
        Directives directives = Directives.of(draft.text());
        return new Variant(
                configuration,
                lines,
                draft.printed() != null && options.keepIncludes()
                        ? CutHeaders.run(
                                draft.printed(),
                                lines,
                                numbers,
                                directives,
                                port.language(),
                                configuration.appliedTo(options),
                                pool)
                        : new CutHeaders.Pieces(lines, Map.of(), Map.of(), Map.of(), List.of(), List.of()),
                directives,
                port.diagnostics(),
                port.reflection(),
                port.text().contains("\r\n") ? "\r\n" : "\n");
    }

    Variant in(Configuration other) {
        return new Variant(other, lines, pieces, directives, diagnostics, reflection, lineEnd);
    }

    boolean isPorted() {
        return reflection.isPresent();
    }

    /** That of its {@code #version}, or 0. */
    int glslVersion() {
        for (Line line : lines) {
            if (line.isDirective("version")) {
                return Integer.parseInt(Lexer.spellings(line.text()).get(2));
            }
        }
        return 0;
    }
}
