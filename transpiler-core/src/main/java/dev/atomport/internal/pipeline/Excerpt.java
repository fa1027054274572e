package dev.atomport.internal.pipeline;

import dev.atomport.Diagnostic;
import dev.atomport.Language;
import dev.atomport.Location;
import dev.atomport.Options;
import dev.atomport.Reflection;
import dev.atomport.Source;
import dev.atomport.Translation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Some lines of a port, which know their places in the source. */
public record Excerpt(
        Translation whole, List<Line> lines, List<Diagnostic> diagnostics, Optional<Reflection> reflection)
        implements Translation {
    /** A line of a port. Blank lines, and those that begin a GLSL port, come from nowhere. */
    record Line(String text, @Nullable Location source) {}

    static List<Line> linesOf(Translation port) {
        List<Line> lines = new ArrayList<>();
        port.text()
                .lines()
                .forEach(text ->
                        lines.add(new Line(text, port.sourceOf(lines.size() + 1).orElse(null))));
        return lines;
    }

    /** The port of {@link Options#lines()}, with the warnings about them; or all of it, if the options name none. */
    public static Translation ofLines(Translation port, Source source, Options options) {
        Options.Lines range = options.lines().orElse(null);
        if (range == null || !port.succeeded()) {
            return port;
        }
        Location file = new Location(source.name(), 0, 0, 0, "");
        if (options.keepAllSwitches() || !options.keptSwitches().isEmpty()) {
            return new Excerpt(port, List.of(), List.of(PieceProblem.LINES_OF_SWITCHES.at(file)), Optional.empty());
        }
        Predicate<@Nullable Location> within = place -> place != null
                && place.file().equals(source.name())
                && place.line() >= range.first()
                && place.line() <= range.last();
        List<Line> lines = select(linesOf(port), line -> within.test(line.source()));
        List<Diagnostic> diagnostics = new ArrayList<>(port.diagnostics());
        // What the port depends on is said at one place for all the names.
        diagnostics.removeIf(
                diagnostic -> !within.test(diagnostic.location()) && !PieceProblem.isAssumption(diagnostic));
        if (lines.isEmpty()) {
            diagnostics.add(PieceProblem.NO_SUCH_LINES.at(file, range.first(), range.last()));
            return new Excerpt(port, lines, diagnostics, Optional.empty());
        }
        return new Excerpt(port, lines, diagnostics, port.reflection());
    }

    /** The lines that pass a test, with a blank line between two of them where the port has any. */
    static List<Line> select(List<Line> lines, Predicate<Line> wanted) {
        List<Line> kept = new ArrayList<>();
        boolean apart = false;
        for (Line line : lines) {
            if (line.text().isBlank()) {
                apart = !kept.isEmpty();
            } else if (wanted.test(line)) {
                if (apart) {
                    kept.add(new Line("", null));
                }
                kept.add(line);
                apart = false;
            }
        }
        return kept;
    }

    @Override
    public boolean succeeded() {
        return reflection.isPresent();
    }

    @Override
    public String text() {
        String lineEnd = whole.text().contains("\r\n") ? "\r\n" : "\n";
        return lines.stream().map(line -> line.text() + lineEnd).collect(Collectors.joining());
    }

    @Override
    public Language language() {
        return whole.language();
    }

    @Override
    public List<String> includedFiles() {
        return whole.includedFiles();
    }

    @Override
    public Optional<Location> sourceOf(int line) {
        return Optional.ofNullable(
                line < 1 || line > lines.size() ? null : lines.get(line - 1).source());
    }

    @Override
    public List<Source> headers() {
        return List.of();
    }
}
