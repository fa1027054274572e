package dev.atomport.cli.report;

import dev.atomport.Diagnostic;
import dev.atomport.cli.output.TextDiagnostics;
import dev.atomport.cli.usage.Flag;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the lines of one text into HTML, with comments dimmed and atomics marked. Shader text stays text. */
final class CodeMarkup {
    private static final Pattern PIECE = Pattern.compile("//.*|/\\*|\"[^\"]*\"|\\w+");
    private static final Pattern ATOMIC =
            Pattern.compile("Interlocked[A-Z]\\w*|(In|De)crementCounter|Append|Consume|(imageAtomic|atomic)"
                    + "(Add|And|Or|Xor|Min|Max|Exchange|CompSwap|Load|Store|Counter\\w*)");

    private boolean inComment;

    String line(String text) {
        StringBuilder html = new StringBuilder();
        Matcher piece = PIECE.matcher(text);
        int at = inComment ? blockComment(text, 0, 0, html) : 0;
        while (at < text.length() && piece.find(at)) {
            html.append(escape(text.substring(at, piece.start())));
            String found = piece.group();
            at = piece.end();
            if (found.equals("/*")) {
                at = blockComment(text, piece.start(), piece.end(), html);
            } else if (found.startsWith("//")) {
                html.append("<i>" + escape(found) + "</i>");
            } else {
                html.append(ATOMIC.matcher(found).matches() ? "<mark>" + found + "</mark>" : escape(found));
            }
        }
        return html.append(escape(text.substring(at))).toString();
    }

    private int blockComment(String text, int start, int inside, StringBuilder html) {
        int close = text.indexOf("*/", inside);
        inComment = close < 0;
        int end = inComment ? text.length() : close + 2;
        html.append("<i>" + escape(text.substring(start, end)) + "</i>");
        return end;
    }

    static String message(Diagnostic diagnostic, boolean withPlace) {
        String severity = Flag.spelling(diagnostic.severity());
        StringBuilder html = new StringBuilder("<div class=\"message " + severity + "\">");
        html.append(withPlace ? escape(TextDiagnostics.place(diagnostic.location())) + ": " : "");
        html.append("<b>" + severity + ":</b> " + escape(diagnostic.message()) + " <small>[" + escape(diagnostic.code())
                + "]</small>");
        for (Diagnostic.Related related : diagnostic.related()) {
            html.append("<br>" + escape(TextDiagnostics.place(related.location()) + ": " + related.message()));
        }
        return html.append("</div>\n").toString();
    }

    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
