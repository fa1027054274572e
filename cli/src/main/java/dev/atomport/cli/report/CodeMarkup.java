package dev.atomport.cli.report;

import dev.atomport.Diagnostic;
import dev.atomport.cli.output.TextDiagnostics;
import dev.atomport.cli.usage.Flag;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the lines of one text into HTML, with syntax colours and with atomics marked. Shader text stays text. */
final class CodeMarkup {
    private static final Pattern PIECE = Pattern.compile("//.*|/\\*|\"[^\"]*\"|^\\s*#\\s*\\w+|\\.?\\d[\\w.]*|\\w+");
    private static final Pattern ATOMIC =
            Pattern.compile("Interlocked[A-Z]\\w*|(In|De)crementCounter|Append|Consume|(imageAtomic|atomic)"
                    + "(Add|And|Or|Xor|Min|Max|Exchange|CompSwap|Load|Store|Counter\\w*)");

    private static final Set<String> KEYWORDS = Set.of("""
            break buffer case cbuffer centroid class coherent const continue default discard do else enum false flat for globallycoherent \
            groupshared if in inline inout invariant layout namespace nointerpolation noperspective out packoffset precise precision \
            readonly register restrict return row_major column_major shared static struct switch template true typedef typename \
            uniform using volatile while writeonly""".split(" "));

    private static final Pattern TYPE = Pattern.compile(
            "void|(bool|u?int|half|float|double|min1[026](float|u?int))(\\d+_t)?([1-4](x[1-4])?)?"
                    + "|([bdfiu](8|16|32|64)?)?(vec[2-4]|mat[2-4](x[2-4])?)|[iu]?(sampler|texture|image)(\\dD|Cube|Buffer)\\w*|sampler"
                    + "|(RW|Append|Consume|RasterizerOrdered)?(Texture(\\dD|Cube)\\w*|(Structured|ByteAddress|Constant)?Buffer)|Sampler(Comparison)?State");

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
                html.append(word(found));
            }
        }
        return html.append(escape(text.substring(at))).toString();
    }

    private static String word(String word) {
        char first = word.strip().charAt(0);
        String kind = first == '#' || KEYWORDS.contains(word)
                ? "keyword"
                : first == '"' || first == '.' || Character.isDigit(first)
                        ? "literal"
                        : TYPE.matcher(word).matches() ? "type" : null;
        if (kind != null) {
            return "<span class=\"" + kind + "\">" + escape(word) + "</span>";
        }
        return ATOMIC.matcher(word).matches() ? "<mark>" + word + "</mark>" : word;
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

    /** For the line of the port that a diagnostic in the source names. */
    static String counterpart(Diagnostic diagnostic) {
        return "<div class=\"message counterpart " + Flag.spelling(diagnostic.severity()) + "\">"
                + escape(diagnostic.message()) + "</div>\n";
    }

    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
