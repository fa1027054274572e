package dev.atomport.internal.switches.headers;

import dev.atomport.internal.source.Span;
import dev.atomport.internal.switches.Line;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The best port of each macro of a header, which the readings that have no use for that macro take. */
final class Definitions {
    private final Map<Integer, Line> best = new HashMap<>();
    private final Map<Integer, Integer> ranks = new HashMap<>();

    Definitions(Collection<Reading> readings) {
        for (Reading reading : readings) {
            for (Line line : reading.lines()) {
                Span source = line.source();
                if (source != null && CutHeaders.isDefinition(line)) {
                    int rank = line.isComment() ? 1 : reading.isProvisional(line) ? 2 : 3;
                    if (rank > ranks.getOrDefault(source.offset(), 0)) {
                        ranks.put(source.offset(), rank);
                        best.put(source.offset(), line);
                    }
                }
            }
        }
    }

    List<Line> completed(Reading reading) {
        List<Line> lines = new ArrayList<>(reading.lines());
        if (!reading.provisional().isEmpty()) {
            lines.replaceAll(line -> {
                Span source = line.source();
                return source != null && reading.isProvisional(line)
                        ? best.getOrDefault(source.offset(), line).withBlanks(line.blanks())
                        : line;
            });
        }
        return lines;
    }

    /** Whether some macro stays a comment. */
    boolean hasGaps() {
        return ranks.containsValue(1);
    }
}
