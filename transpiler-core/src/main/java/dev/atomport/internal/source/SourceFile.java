package dev.atomport.internal.source;

import dev.atomport.Location;
import dev.atomport.Source;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** One reading of a file. A header included twice is two of these, since each came through its own directive. */
public final class SourceFile {
    private static final int LONG_LINE = 256;

    /** Where the lines of each header begin, which is the same in every shader. */
    private static final Map<Source, int[]> HEADER_LINES = Collections.synchronizedMap(new WeakHashMap<>());

    private final Source source;
    private final @Nullable Span includedFrom;
    private final NavigableMap<Integer, Renumbering> renumberings = new TreeMap<>();
    /** By their starts. A minified shader is one line, which each of its diagnostics would otherwise copy. */
    private final Map<Integer, String> longLines = new ConcurrentHashMap<>();

    private volatile int @Nullable [] lineStarts;

    private record Renumbering(String name, int line) {}

    public SourceFile(Source source, @Nullable Span includedFrom) {
        this.source = source;
        this.includedFrom = includedFrom;
    }

    public Source source() {
        return source;
    }

    public String text() {
        return source.text();
    }

    public @Nullable Span includedFrom() {
        return includedFrom;
    }

    public boolean isHeader() {
        return includedFrom != null;
    }

    /** Applies {@code #line}: the line after the one at {@code offset} gets this number. Only while preprocessing. */
    public void renumber(int offset, int line, @Nullable String name) {
        renumberings.put(
                lineIndex(offset) + 1,
                new Renumbering(name == null ? locate(offset, 0).file() : name, line));
    }

    public boolean isRenumbered() {
        return !renumberings.isEmpty();
    }

    /** The physical line at an offset, counted from 0. */
    public int lineIndex(int offset) {
        int found = Arrays.binarySearch(lineStarts(), offset);
        return found >= 0 ? found : -found - 2;
    }

    /** Where a physical line, counted from 0, begins. */
    public int offsetOfLine(int index) {
        return lineStarts()[index];
    }

    public int lineStart(int offset) {
        return lineStarts()[lineIndex(offset)];
    }

    /** The blanks and tabs that begin the line at an offset, up to more than anyone indents by. */
    public String indentation(int offset) {
        String text = text();
        int start = lineStart(offset);
        int end = start;
        int limit = Math.min(text.length(), start + LONG_LINE);
        while (end < limit && (text.charAt(end) == ' ' || text.charAt(end) == '\t')) {
            end++;
        }
        return text.substring(start, end);
    }

    public Location locate(int offset, int length) {
        int index = lineIndex(offset);
        int start = lineStarts()[index];
        String lineText = lineAt(start);
        Map.Entry<Integer, Renumbering> renumbered = renumberings.floorEntry(index);
        String name = renumbered == null ? source.name() : renumbered.getValue().name();
        int line = renumbered == null ? index + 1 : renumbered.getValue().line() + index - renumbered.getKey();
        int visibleLength = Math.max(1, Math.min(length, start + lineText.length() - offset));
        return new Location(name, line, offset - start + 1, visibleLength, lineText);
    }

    private String lineAt(int start) {
        String line = longLines.get(start);
        if (line == null) {
            String text = text();
            int end = start;
            while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
                end++;
            }
            line = text.substring(start, end);
            if (line.length() > LONG_LINE) {
                longLines.put(start, line);
            }
        }
        return line;
    }

    private int[] lineStarts() {
        int[] starts = lineStarts;
        if (starts == null) {
            starts = isHeader()
                    ? HEADER_LINES.computeIfAbsent(source, header -> findLineStarts(header.text()))
                    : findLineStarts(text());
            lineStarts = starts;
        }
        return starts;
    }

    private static int[] findLineStarts(String text) {
        int[] starts = new int[64];
        starts[0] = text.startsWith("\uFEFF") ? 1 : 0;
        int count = 1;
        int feed = text.indexOf('\n');
        int carriageReturn = text.indexOf('\r');
        while (feed >= 0 || carriageReturn >= 0) {
            boolean loneReturn = carriageReturn >= 0 && (feed < 0 || carriageReturn < feed - 1);
            int start = (loneReturn ? carriageReturn : feed) + 1;
            if (count == starts.length) {
                starts = Arrays.copyOf(starts, count * 2);
            }
            starts[count++] = start;
            feed = loneReturn ? feed : text.indexOf('\n', start);
            carriageReturn = carriageReturn < 0 || carriageReturn >= start ? carriageReturn : text.indexOf('\r', start);
        }
        return Arrays.copyOf(starts, count);
    }

    /** The very start of the file, for what concerns all of it. */
    public Span start() {
        return new Span(this, lineStarts()[0], 1);
    }
}
