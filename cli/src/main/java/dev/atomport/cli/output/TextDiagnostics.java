package dev.atomport.cli.output;

import dev.atomport.Diagnostic;
import dev.atomport.Location;
import dev.atomport.cli.usage.Flag;
import java.io.PrintStream;

/** Renders a diagnostic for a person: the message, its source line underlined, and the related places likewise. */
public final class TextDiagnostics implements DiagnosticSink {
    private static final int MOST_COLUMNS = 160;
    private static final String ELLIPSIS = "...";

    private final PrintStream stream;
    private final boolean colour;

    TextDiagnostics(PrintStream stream, boolean colour) {
        this.stream = stream;
        this.colour = colour;
    }

    @Override
    public void add(Diagnostic diagnostic) {
        StringBuilder text = new StringBuilder();
        append(
                text,
                diagnostic.location(),
                diagnostic.severity(),
                diagnostic.message() + " [" + diagnostic.code() + "]");
        for (Diagnostic.Related related : diagnostic.related()) {
            append(text, related.location(), Diagnostic.Severity.NOTE, related.message());
        }
        stream.print(text);
    }

    private void append(StringBuilder text, Location at, Diagnostic.Severity severity, String message) {
        String paint =
                switch (severity) {
                    case ERROR -> "1;31";
                    case WARNING -> "1;35";
                    case NOTE -> "1;36";
                };
        text.append(painted("1", printable(place(at)) + ":")).append(' ');
        text.append(painted(paint, Flag.spelling(severity) + ":")).append(' ');
        for (String line : message.split("\n", -1)) {
            text.append(printable(line)).append('\n');
        }
        if (at.line() > 0 && !at.lineText().isBlank()) {
            appendExcerpt(text, at, paint);
        }
    }

    private void appendExcerpt(StringBuilder text, Location at, String paint) {
        String line = at.lineText();
        int start = Math.max(0, Math.min(at.column() - 1, line.length()));
        int from = line.length() <= MOST_COLUMNS ? 0 : Math.max(0, start - MOST_COLUMNS / 2);
        int to = Math.min(line.length(), from + MOST_COLUMNS);
        String before = (from > 0 ? ELLIPSIS : "") + line.substring(from, start);
        String number = Integer.toString(at.line());
        String gutter = " ".repeat(Math.max(5, number.length()));
        text.append(gutter, number.length(), gutter.length()).append(number).append(" | ");
        text.append(printable(before + line.substring(start, to))).append(to < line.length() ? ELLIPSIS : "");
        text.append('\n').append(gutter).append(" | ");
        for (int i = 0; i < before.length(); i++) {
            text.append(before.charAt(i) == '\t' ? '\t' : ' ');
        }
        int length = Math.max(1, Math.min(at.length(), to - start));
        text.append(painted(paint, "^" + "~".repeat(length - 1))).append('\n');
    }

    /** Line 0 stands for a whole file. */
    public static String place(Location at) {
        return at.line() > 0 ? at.toString() : at.file();
    }

    /** Keeps a shader's text from steering the terminal or starting a line of its own. */
    public static String printable(String text) {
        StringBuilder safe = new StringBuilder(text);
        for (int i = 0; i < safe.length(); i++) {
            if (Character.isISOControl(safe.charAt(i)) && safe.charAt(i) != '\t') {
                safe.setCharAt(i, '?');
            }
        }
        return safe.toString();
    }

    private String painted(String paint, String text) {
        return colour ? "\u001b[" + paint + "m" + text + "\u001b[0m" : text;
    }
}
