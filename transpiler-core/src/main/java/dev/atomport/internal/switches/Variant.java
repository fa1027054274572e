package dev.atomport.internal.switches;

import dev.atomport.Diagnostic;
import dev.atomport.Reflection;
import dev.atomport.Translation;
import dev.atomport.internal.preprocess.Lexer;
import dev.atomport.internal.switches.headers.CutHeaders;
import java.util.List;
import java.util.Optional;

/** The port of one configuration, as much of it as a merge needs. */
record Variant(
        Configuration configuration,
        CutPort cut,
        List<Diagnostic> diagnostics,
        Optional<Reflection> reflection,
        String lineEnd) {
    static Variant of(Configuration configuration, Merger.Draft draft) {
        Translation port = draft.port();
        return new Variant(
                configuration,
                draft.cut(),
                port.diagnostics(),
                port.reflection(),
                port.text().contains("\r\n") ? "\r\n" : "\n");
    }

    Variant in(Configuration other) {
        return new Variant(other, cut, diagnostics, reflection, lineEnd);
    }

    /** The same with other parameters in the line that begins its entry point. */
    Variant withSignature(Line line, Line other) {
        return new Variant(configuration, cut.withSignature(line, other), diagnostics, reflection, lineEnd);
    }

    List<Line> lines() {
        return cut.lines();
    }

    CutHeaders.Pieces pieces() {
        return cut.pieces();
    }

    Directives directives() {
        return cut.directives();
    }

    boolean isPorted() {
        return reflection.isPresent();
    }

    /** That of its {@code #version}, or 0. */
    int glslVersion() {
        for (Line line : lines()) {
            if (line.isDirective("version")) {
                return Integer.parseInt(Lexer.spellings(line.text()).get(2));
            }
        }
        return 0;
    }
}
