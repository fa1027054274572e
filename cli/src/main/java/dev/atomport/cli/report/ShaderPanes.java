package dev.atomport.cli.report;

import dev.atomport.Diagnostic;
import dev.atomport.Location;
import dev.atomport.Source;
import dev.atomport.Translation;
import dev.atomport.cli.usage.Flag;
import dev.atomport.verify.Verdict;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The two panes of one shader. Lines that match share a key. Below the source stand those lines of its headers that the
 * port or a diagnostic comes from, or that no run reached.
 */
final class ShaderPanes {
    private final SideBySide shown;
    private final List<Line> source;
    private final List<Line> port;
    private final Map<String, NavigableMap<Integer, Line>> excerpts = new LinkedHashMap<>();
    private final Map<String, List<Line>> portHeaders = new LinkedHashMap<>();
    private int keys;

    private static final class Line {
        final int number;
        String text;
        final StringBuilder messages = new StringBuilder();
        int key;
        Verdict.@Nullable Coverage coverage;

        Line(int number, String text) {
            this.number = number;
            this.text = text;
        }
    }

    ShaderPanes(SideBySide shown) {
        this.shown = shown;
        source = linesOf(shown.source());
        port = linesOf(shown.port());
        Translation translation = shown.translation();
        if (translation != null) {
            for (Line line : port) {
                translation.sourceOf(line.number).ifPresent(at -> link(line, sourceLine(at)));
            }
            translation.headers().forEach(header -> portHeaders.put(header.name(), linesOf(header)));
        }
        Verdict verdict = shown.verdict();
        if (verdict != null) {
            verdict.coverage().forEach(this::mark);
        }
    }

    private static List<Line> linesOf(Source file) {
        List<Line> lines = new ArrayList<>();
        file.text().lines().forEach(text -> lines.add(new Line(lines.size() + 1, text)));
        return lines;
    }

    private void mark(Verdict.CodeLine code) {
        Location at = code.location();
        boolean isShown = at.file().equals(shown.source().name())
                || code.coverage() == Verdict.Coverage.UNREACHED
                || (excerpts.containsKey(at.file()) && excerpts.get(at.file()).containsKey(at.line()));
        Line line = code.inPort() ? portLine(at) : isShown && at.line() > 0 ? sourceLine(at) : null;
        if (line != null) {
            line.coverage = code.coverage();
        }
    }

    /** Null if it is not shown, as the headers of a port that was read from a file are not. */
    private @Nullable Line portLine(Location at) {
        for (Map.Entry<String, List<Line>> header : portHeaders.entrySet()) {
            if (at.file().endsWith(header.getKey())) {
                return lineAt(header.getValue(), at);
            }
        }
        return shown.translation() != null || at.file().equals(shown.port().name()) ? lineAt(port, at) : null;
    }

    /** Puts a diagnostic under its line, and returns false if it has none. */
    boolean place(Diagnostic diagnostic) {
        Location at = diagnostic.location();
        if (at.line() <= 0) {
            return false;
        }
        Line inPort = at.file().equals(shown.source().name()) ? null : lineAt(port, at);
        boolean aboutPort =
                inPort != null && (at.file().equals(shown.port().name()) || !excerpts.containsKey(at.file()));
        (inPort != null && aboutPort ? inPort : sourceLine(at)).messages.append(CodeMarkup.message(diagnostic, false));
        for (Diagnostic.Related related : diagnostic.related()) {
            Line other = aboutPort || related.location().file().equals(at.file()) ? null : portLine(related.location());
            if (other != null) {
                other.messages.append(CodeMarkup.counterpart(diagnostic));
            }
        }
        return true;
    }

    String html() {
        Translation translation = shown.translation();
        StringBuilder html = new StringBuilder("<div class=\"panes\">\n");
        openPane(html, shown.source().name());
        appendLines(html, source);
        excerpts.forEach((file, lines) -> {
            html.append("<div class=\"excerpt\">from " + CodeMarkup.escape(file) + "</div>\n");
            appendLines(html, lines.values());
        });
        html.append("</div></figure>\n");
        openPane(html, translation == null ? shown.port().name() : translation.language() + " port");
        appendLines(html, port);
        html.append(port.isEmpty() ? "<p class=\"none\">There is no port.</p>" : "");
        portHeaders.forEach((name, lines) -> {
            html.append("<div class=\"excerpt\">" + CodeMarkup.escape(name) + "</div>\n");
            appendLines(html, lines);
        });
        return html.append("</div></figure>\n</div>\n").toString();
    }

    private void link(Line ported, Line original) {
        original.key = original.key == 0 ? ++keys : original.key;
        ported.key = original.key;
    }

    private Line sourceLine(Location at) {
        Line own = at.file().equals(shown.source().name()) ? lineAt(source, at) : null;
        return own != null
                ? own
                : excerpts.computeIfAbsent(at.file(), file -> new TreeMap<>())
                        .computeIfAbsent(at.line(), number -> new Line(number, at.lineText()));
    }

    /** The text must agree too, since {@code #line} can give a line any number. */
    private static @Nullable Line lineAt(List<Line> lines, Location at) {
        Line line = at.line() >= 1 && at.line() <= lines.size() ? lines.get(at.line() - 1) : null;
        if (line == null || !line.text.equals(at.lineText())) {
            return null;
        }
        line.text = at.lineText(); // the next diagnostic on a long line has this very string, and compares at once
        return line;
    }

    private static void openPane(StringBuilder html, String title) {
        html.append("<figure><figcaption>" + CodeMarkup.escape(title)
                + "</figcaption><div class=\"code\" tabindex=\"0\">\n");
    }

    private static void appendLines(StringBuilder html, Collection<Line> lines) {
        CodeMarkup markup = new CodeMarkup();
        int expected = 1;
        for (Line line : lines) {
            markup = line.number == expected ? markup : new CodeMarkup();
            expected = line.number + 1;
            html.append("<div class=\"line\" data-n=\"" + line.number + "\"");
            html.append(line.coverage == null ? "" : " data-is=\"" + Flag.spelling(line.coverage) + "\"");
            html.append(line.key == 0 ? ">" : " data-key=\"" + line.key + "\">");
            html.append("<code>")
                    .append(markup.line(line.text))
                    .append("</code></div>\n")
                    .append(line.messages);
        }
    }
}
