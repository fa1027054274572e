package dev.atomport.cli.report;

import dev.atomport.Diagnostic;
import dev.atomport.Location;
import dev.atomport.Source;
import dev.atomport.Translation;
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
 * port or a diagnostic comes from.
 */
final class ShaderPanes {
    private final SideBySide shown;
    private final List<Line> source = new ArrayList<>();
    private final List<Line> port = new ArrayList<>();
    private final Map<String, NavigableMap<Integer, Line>> excerpts = new LinkedHashMap<>();
    private int keys;

    private static final class Line {
        final int number;
        String text;
        final StringBuilder messages = new StringBuilder();
        int key;

        Line(int number, String text) {
            this.number = number;
            this.text = text;
        }
    }

    ShaderPanes(SideBySide shown) {
        this.shown = shown;
        shown.source().text().lines().forEach(text -> source.add(new Line(source.size() + 1, text)));
        shown.port().text().lines().forEach(text -> port.add(new Line(port.size() + 1, text)));
        Translation translation = shown.translation();
        if (translation != null) {
            for (Line line : port) {
                translation.sourceOf(line.number).ifPresent(at -> link(line, sourceLine(at)));
            }
        }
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
        for (Source header : translation == null ? List.<Source>of() : translation.headers()) {
            List<Line> lines = new ArrayList<>();
            header.text().lines().forEach(text -> lines.add(new Line(lines.size() + 1, text)));
            html.append("<div class=\"excerpt\">" + CodeMarkup.escape(header.name()) + "</div>\n");
            appendLines(html, lines);
        }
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
            html.append(line.key == 0 ? ">" : " data-key=\"" + line.key + "\">");
            html.append("<code>")
                    .append(markup.line(line.text))
                    .append("</code></div>\n")
                    .append(line.messages);
        }
    }
}
