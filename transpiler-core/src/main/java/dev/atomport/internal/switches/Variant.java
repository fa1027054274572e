package dev.atomport.internal.switches;

import dev.atomport.Diagnostic;
import dev.atomport.Reflection;
import dev.atomport.Translation;
import dev.atomport.internal.preprocess.Lexer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The port of one configuration, as much of it as a merge needs.
 *
 * @param lines none if it did not port
 */
record Variant(
        Configuration configuration,
        List<Line> lines,
        Directives directives,
        List<Diagnostic> diagnostics,
        Optional<Reflection> reflection,
        String lineEnd) {
    /** Takes what is needed of a draft. Equal lines share their text through {@code texts}. */
    static Variant of(Configuration configuration, Merger.Draft draft, Map<String, String> texts) {
        List<Line> lines = new ArrayList<>();
        for (Line line : draft.printed() == null ? List.<Line>of() : Line.split(draft.printed())) {
            lines.add(line.withText(texts.computeIfAbsent(line.text(), text -> text)));
        }
        Translation port = draft.port();
        return new Variant(
                configuration,
                lines,
                Directives.of(draft.text()),
                port.diagnostics(),
                port.reflection(),
                port.text().contains("\r\n") ? "\r\n" : "\n");
    }

    Variant in(Configuration other) {
        return new Variant(other, lines, directives, diagnostics, reflection, lineEnd);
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
