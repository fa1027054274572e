package dev.atomport.internal.switches.headers;

import dev.atomport.internal.source.Span;
import dev.atomport.internal.switches.Line;
import dev.atomport.internal.switches.SourceOutline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The stretches of a header between its conditional directives, numbered from 0. Each directive begins one. */
final class Segments {
    private final SourceOutline outline;
    private final List<SourceOutline.Directive> directives = new ArrayList<>();
    private final int[] starts;

    Segments(SourceOutline outline) {
        this.outline = outline;
        for (SourceOutline.IfBranch branch : outline.branches()) {
            directives.add(branch.opening);
            if (branch.equals(branch.group.branches.get(0))) {
                directives.add(Objects.requireNonNull(branch.group.closing));
            }
        }
        directives.sort(Comparator.comparingInt(SourceOutline.Directive::start));
        starts = directives.stream().mapToInt(SourceOutline.Directive::start).toArray();
    }

    int at(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /**
     * Deals out the lines of a reading, in their order. Most go to the segment that they come from; one that a lowering
     * has moved goes with the line after it.
     */
    Map<Integer, List<Line>> deal(List<Line> all) {
        List<Line> lines = all.stream().filter(line -> !isOnDirective(line)).toList();
        int[] own = new int[lines.size()];
        for (int i = 0; i < own.length; i++) {
            Span source = lines.get(i).source();
            own[i] = source == null ? -1 : at(source.offset());
        }
        int[] next = nextInOrder(own);
        Map<Integer, List<Line>> dealt = new HashMap<>();
        int current = 0;
        for (int i = 0; i < own.length; i++) {
            int ahead = next[i] < 0 ? current : own[next[i]];
            boolean closes =
                    next[i] != i && own[i] >= 0 && lines.get(i).text().strip().startsWith("}");
            current = closes ? firstBeside(own[i], current, next[i] < 0 ? starts.length : ahead, ahead) : ahead;
            dealt.computeIfAbsent(current, unused -> new ArrayList<>()).add(lines.get(i));
        }
        return dealt;
    }

    /** A comment beside a conditional directive stays there, with its text. */
    private boolean isOnDirective(Line line) {
        Span source = line.source();
        int segment = source == null ? 0 : at(source.offset());
        return source != null
                && segment > 0
                && source.offset() < directives.get(segment - 1).end()
                && line.isComment();
    }

    /** A closing brace is put down to its opening, and belongs in the first segment of that one's branch. */
    private int firstBeside(int opening, int from, int to, int otherwise) {
        for (int segment = from; segment <= to; segment++) {
            if (Objects.equals(branchOf(segment), branchOf(opening))) {
                return segment;
            }
        }
        return otherwise;
    }

    private Object branchOf(int segment) {
        return Objects.requireNonNullElse(segment == 0 ? null : outline.at(starts[segment - 1]), outline);
    }

    /** For each line, the first from it on that is in a longest subsequence whose segments never fall; or -1. */
    private static int[] nextInOrder(int[] segments) {
        int[] ends = new int[segments.length];
        int[] previous = new int[segments.length];
        int length = 0;
        for (int i = 0; i < segments.length; i++) {
            int low = 0;
            for (int high = length; segments[i] >= 0 && low < high; ) {
                int middle = (low + high) >>> 1;
                low = segments[ends[middle]] <= segments[i] ? middle + 1 : low;
                high = low == middle + 1 ? high : middle;
            }
            if (segments[i] >= 0) {
                previous[i] = low == 0 ? -1 : ends[low - 1];
                ends[low] = i;
                length = Math.max(length, low + 1);
            }
        }
        int[] next = new int[segments.length];
        int member = length == 0 ? -1 : ends[length - 1];
        for (int i = segments.length - 1, after = -1; i >= 0; i--) {
            if (i == member) {
                after = i;
                member = previous[i];
            }
            next[i] = after;
        }
        return next;
    }
}
