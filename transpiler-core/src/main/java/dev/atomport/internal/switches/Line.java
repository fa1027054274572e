package dev.atomport.internal.switches;

import dev.atomport.Source;
import dev.atomport.internal.preprocess.Lexeme;
import dev.atomport.internal.preprocess.Lexer;
import dev.atomport.internal.print.Printer;
import dev.atomport.internal.source.SourceFile;
import dev.atomport.internal.source.Span;
import dev.atomport.internal.source.TokenKind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The least of a port that a directive can enclose: a line, with those that a comment or backslash joins to it.
 *
 * @param blanks the empty lines before it
 * @param header for an {@code #include}, whose path is written last, the name of the header in the source
 */
public record Line(
        String text,
        @Nullable Span source,
        int blanks,
        @Nullable String header) {
    public static Line of(String text, int blanks) {
        return new Line(text, null, blanks, null);
    }

    /** {@code numbers} is given the first physical line of each, counted from 0. */
    static List<Line> split(Printer.Printed port, List<Integer> numbers) {
        String text = port.text().replace("\r\n", "\n");
        SourceFile file = new SourceFile(Source.of("", text), null);
        List<Lexeme> starts = new ArrayList<>();
        for (Lexeme lexeme : Lexer.split(text)) {
            if (lexeme.kind() != TokenKind.END && (starts.isEmpty() || lexeme.lineBreaks() > 0)) {
                starts.add(lexeme);
            }
        }
        List<Line> lines = new ArrayList<>();
        for (int i = 0; i < starts.size(); i++) {
            int offset = starts.get(i).offset();
            int end = i + 1 < starts.size() ? file.lineStart(starts.get(i + 1).offset()) : text.length();
            int number = file.lineIndex(offset);
            numbers.add(number);
            lines.add(new Line(
                    text.substring(file.lineStart(offset), end).stripTrailing(),
                    number < port.sources().size() ? port.sources().get(number) : null,
                    Math.max(0, starts.get(i).lineBreaks() - 1),
                    null));
        }
        placeClosingBraces(lines);
        return lines;
    }

    /**
     * A closing brace that the source does not have is put down to the line before it. That of its opening is the same
     * whichever members a configuration has.
     */
    private static void placeClosingBraces(List<Line> lines) {
        Deque<Line> open = new ArrayDeque<>();
        Span previous = null;
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            String bare = line.text.strip();
            Line opening = bare.startsWith("}") ? open.poll() : null;
            if (opening != null && Objects.equals(line.source, previous)) {
                lines.set(i, new Line(line.text, opening.source, line.blanks, null));
            }
            if (bare.endsWith("{")) {
                open.push(line);
            }
            previous = line.source;
        }
    }

    public Line withBlanks(int count) {
        return new Line(text, source, count, header);
    }

    public Line withText(String other) {
        return new Line(other, source, blanks, header);
    }

    /** For an {@code #include}, what stands between its quotes. */
    public String includedPath() {
        int open = text.indexOf('"') + 1;
        return text.substring(open, text.indexOf('"', open));
    }

    /** The same {@code #include} with another path. */
    public Line including(String path) {
        int open = text.indexOf('"') + 1;
        return withText(text.substring(0, open) + path + text.substring(text.indexOf('"', open)));
    }

    /** Text of the source with the line ends that a line holds, and without no-break spaces, which compilers refuse. */
    public static String plain(String text) {
        return text.replace("\r\n", "\n")
                .replace('\r', '\n')
                .replace('\u00A0', ' ')
                .stripTrailing();
    }

    public boolean isComment() {
        String bare = text.strip();
        return (bare.startsWith("//") && !bare.contains("\n#"))
                || (bare.startsWith("/*") && bare.indexOf("*/") == bare.length() - 2);
    }

    public boolean isDirective(String name) {
        String bare = text.stripLeading();
        return bare.startsWith("#") && bare.substring(1).stripLeading().startsWith(name);
    }

    /** The macro that it defines or undefines, or the empty string. */
    public String macro() {
        return isDirective("define") || isDirective("undef")
                ? Lexer.spellings(text).get(2)
                : "";
    }

    /** Equal for the lines of two ports that are the same port of the same source line. */
    public String key() {
        String own = header == null ? text : "#include " + header;
        boolean placed = source != null && !isDirective("version") && !isDirective("extension");
        return placed && source != null
                ? own + "\n" + source.file().source().name() + "\n"
                        + source.file().lineIndex(source.offset())
                : own;
    }

    /** Whether it ends, in the source, on the line before another. */
    public boolean isDirectlyAbove(Line other) {
        return source != null
                && other.source != null
                && source.file()
                        .source()
                        .name()
                        .equals(other.source.file().source().name())
                && source.file().lineIndex(source.end()) + 1 == source.file().lineIndex(other.source.offset());
    }

    /** Whether it is known to come earlier in the source than another. */
    boolean precedes(Line other) {
        return source != null && other.source != null && precedes(source, other.source);
    }

    /** Whether the preprocessor comes to one place before another. */
    static boolean precedes(Span one, Span other) {
        for (Span mine = one; mine != null; mine = mine.file().includedFrom()) {
            for (Span theirs = other; theirs != null; theirs = theirs.file().includedFrom()) {
                if (mine.file().source().name().equals(theirs.file().source().name())) {
                    return mine.offset() < theirs.offset();
                }
            }
        }
        return false;
    }
}
