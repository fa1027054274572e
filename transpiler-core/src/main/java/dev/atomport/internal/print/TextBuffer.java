package dev.atomport.internal.print;

import dev.atomport.internal.print.files.Boundary;
import dev.atomport.internal.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The text being written. White space is only asked for, and is written when something follows it, so that a trailing
 * comment can still join its line.
 */
public final class TextBuffer {
    private static final int MOST_LINE_BREAKS = 3;

    private final StringBuilder text = new StringBuilder(2048);
    private final List<Anchor> anchors = new ArrayList<>();
    /** Each with its offset for now. */
    private final List<Boundary.Placed> boundaries = new ArrayList<>();

    private String indentation = "";
    private @Nullable String nextIndentation;
    private int pendingBreaks;
    private boolean pendingSpace;
    private boolean lineIsClosed;
    private @Nullable Span pendingAnchor;

    /** Says that the text from an offset on comes from a place in the source. */
    record Anchor(int offset, Span source) {}

    public void append(String piece) {
        if (piece.isEmpty()) {
            return;
        }
        if (piece.charAt(0) == ' ' && (pendingBreaks > 0 || lineIsClosed || pendingSpace)) {
            append(piece.substring(1));
            return;
        }
        settle();
        if (piece.charAt(piece.length() - 1) == ' ') {
            text.append(piece, 0, piece.length() - 1);
            space();
        } else if (piece.length() == 1) {
            text.append(piece.charAt(0));
        } else {
            text.append(piece);
        }
    }

    /** Writes the white space that was asked for, and returns the offset of what comes next. */
    public int settle() {
        int breaks = Math.max(pendingBreaks, lineIsClosed ? 1 : 0);
        if (breaks > 0) {
            for (int i = 0; i < breaks && (text.length() > 0 || !boundaries.isEmpty()); i++) {
                text.append('\n');
            }
            text.append(nextIndentation == null ? indentation : nextIndentation);
        } else if (pendingSpace) {
            text.append(' ');
        }
        if (pendingAnchor != null) {
            anchors.add(new Anchor(text.length(), pendingAnchor));
            pendingAnchor = null;
        }
        nextIndentation = null;
        pendingBreaks = 0;
        pendingSpace = false;
        lineIsClosed = false;
        return text.length();
    }

    public void space() {
        pendingSpace = true;
    }

    /** Has the next text begin a line, after {@code count - 1} blank ones; with 0, only a blank precedes it. */
    public void breakLines(int count) {
        pendingBreaks = Math.max(pendingBreaks, Math.min(MOST_LINE_BREAKS, count));
        space();
    }

    /** Like {@link #breakLines}, with an indentation for that one line. */
    public void breakLines(int count, String lineIndentation) {
        breakLines(count);
        nextIndentation = lineIndentation;
    }

    /** Nothing more may go on this line, as after a {@code //} comment. */
    public void closeLine() {
        lineIsClosed = true;
    }

    /** Adds a comment to the end of the last line, whatever has been asked for since. */
    public void trail(String gap, String comment) {
        text.append(text.length() == 0 ? "" : lineIsClosed ? "\n" + indentation : gap)
                .append(comment);
        lineIsClosed = comment.startsWith("//");
    }

    /** The length of the last line so far. */
    public int column() {
        return text.length() - text.lastIndexOf("\n") - 1;
    }

    boolean atLineStart() {
        return pendingBreaks > 0 || lineIsClosed || text.length() == 0;
    }

    public String indentation() {
        return indentation;
    }

    void setIndentation(String other) {
        indentation = other;
    }

    public void anchor(Span source) {
        pendingAnchor = source;
    }

    /** Ends the line, and notes that what follows is in another file. No blank line is due there for what came before. */
    public void divide(Boundary boundary) {
        boundaries.add(new Boundary.Placed(text.length(), boundary));
        pendingBreaks = 0;
        closeLine();
    }

    List<Boundary.Placed> boundaries() {
        List<Boundary.Placed> byLine = new ArrayList<>();
        int lines = 0;
        int start = 0;
        for (Boundary.Placed each : boundaries) {
            for (; start < each.line(); lines++) {
                int end = text.indexOf("\n", start);
                start = end < 0 ? text.length() : end + 1;
            }
            byLine.add(new Boundary.Placed(lines, each.boundary()));
        }
        return byLine;
    }

    public int length() {
        return text.length();
    }

    public char lastCharacter() {
        return text.length() == 0 || pendingSpace ? ' ' : text.charAt(text.length() - 1);
    }

    boolean hasLineEndSince(int start) {
        return text.indexOf("\n", start) >= 0;
    }

    public String substring(int start, int end) {
        return text.substring(start, end);
    }

    public void replace(int start, int end, String replacement) {
        text.replace(start, end, replacement);
        while (!anchors.isEmpty() && anchors.get(anchors.size() - 1).offset() > start) {
            anchors.remove(anchors.size() - 1);
        }
        for (int i = boundaries.size() - 1; i >= 0 && boundaries.get(i).line() > start; i--) {
            boundaries.set(
                    i, new Boundary.Placed(text.length(), boundaries.get(i).boundary()));
        }
    }

    /** For each line, where its first anchored text comes from; failing that, what the line before ends in. */
    List<@Nullable Span> lineSources() {
        List<@Nullable Span> sources = new ArrayList<>();
        int next = 0;
        int start = 0;
        while (start < text.length()) {
            int found = text.indexOf("\n", start);
            int end = found < 0 ? text.length() : found;
            Span source =
                    next == 0 || end == start ? null : anchors.get(next - 1).source();
            source = next < anchors.size() && anchors.get(next).offset() < end
                    ? anchors.get(next).source()
                    : source;
            while (next < anchors.size() && anchors.get(next).offset() < end) {
                next++;
            }
            sources.add(source);
            start = end + 1;
        }
        return sources;
    }

    @Override
    public String toString() {
        String lines = text.append('\n').toString();
        text.setLength(text.length() - 1);
        return lines;
    }
}
