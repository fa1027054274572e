package dev.atomport.internal.switches;

import dev.atomport.internal.preprocess.Lexer;
import dev.atomport.internal.print.Printer;
import dev.atomport.internal.source.Span;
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
        List<Line> lines = new ArrayList<>();
        int comment = text.indexOf("/*");
        int blanks = 0;
        for (int start = 0, number = 0; start < text.length(); number++) {
            int feed = endOfPhysicalLine(text, start);
            boolean joins = (comment >= 0 && comment < feed) || isContinued(text, start, feed);
            int end = joins ? endOfJoinedLines(text, start) : feed;
            String own = text.substring(start, end).stripTrailing();
            if (own.isEmpty()) {
                blanks++;
            } else {
                Span source = number < port.sources().size() ? port.sources().get(number) : null;
                lines.add(new Line(own, source, lines.isEmpty() ? Math.max(0, blanks - 1) : blanks, null));
                numbers.add(number);
                blanks = 0;
            }
            for (; feed < end; number++) {
                feed = endOfPhysicalLine(text, feed + 1);
            }
            start = end + 1;
            comment = comment >= 0 && comment < start ? text.indexOf("/*", start) : comment;
        }
        placeClosingBraces(lines);
        return lines;
    }

    private static int endOfPhysicalLine(String text, int from) {
        int feed = text.indexOf('\n', from);
        return feed < 0 ? text.length() : feed;
    }

    private static boolean isContinued(String text, int start, int feed) {
        int last = feed - 1;
        while (last >= start && (text.charAt(last) == ' ' || text.charAt(last) == '\t')) {
            last--;
        }
        return last >= start && text.charAt(last) == '\\';
    }

    /** The first line feed from here on that is in no block comment and follows no backslash. */
    private static int endOfJoinedLines(String text, int start) {
        boolean lineComment = false;
        int at = start;
        for (; at < text.length() && (text.charAt(at) != '\n' || isContinued(text, start, at)); at++) {
            lineComment |= text.startsWith("//", at);
            if (!lineComment && text.startsWith("/*", at)) {
                at = Math.max(at, text.indexOf("*/", at + 2) + 1);
            } else if (!lineComment && text.charAt(at) == '"') {
                at = endOfString(text, at);
            }
        }
        return at;
    }

    /** The closing quote, or the opening one if its line has no other. */
    private static int endOfString(String text, int open) {
        int feed = endOfPhysicalLine(text, open);
        int at = open + 1;
        while (at < feed && text.charAt(at) != '"') {
            at += text.charAt(at) == '\\' ? 2 : 1;
        }
        return at < feed ? at : open;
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
            Line opening = line.begins("}") ? open.poll() : null;
            if (opening != null && Objects.equals(line.source, previous)) {
                lines.set(i, new Line(line.text, opening.source, line.blanks, null));
            }
            if (line.text.endsWith("{")) {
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
        if (!begins("/")) {
            return false;
        }
        String bare = text.strip();
        return (bare.startsWith("//") && !bare.contains("\n#"))
                || (bare.startsWith("/*") && bare.indexOf("*/") == bare.length() - 2);
    }

    public boolean isDirective(String name) {
        int first = afterBlanks(0);
        return first < text.length() && text.charAt(first) == '#' && text.startsWith(name, afterBlanks(first + 1));
    }

    /** Whether its text does, after any indentation. */
    public boolean begins(String start) {
        return text.startsWith(start, afterBlanks(0));
    }

    private int afterBlanks(int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) <= ' ') {
            at++;
        }
        return at;
    }

    /** The macro that it defines or undefines, or the empty string. */
    public String macro() {
        if (!isDirective("define") && !isDirective("undef")) {
            return "";
        }
        int start = afterBlanks(afterWord(afterBlanks(text.indexOf('#') + 1)));
        int end = afterWord(start);
        // A comment or a backslash may stand before the name.
        return end > start ? text.substring(start, end) : Lexer.spellings(text).get(2);
    }

    private int afterWord(int from) {
        int at = from;
        while (at < text.length() && Lexer.isWordPart(text.charAt(at))) {
            at++;
        }
        return at;
    }

    /** Whether that macro is this one, which most lines can deny unread. */
    boolean isAbout(String name) {
        return isDirective("") && (text.contains(name) || text.contains("\\")) && macro().equals(name);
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
        return source != null && other.source != null && source.precedes(other.source);
    }
}
