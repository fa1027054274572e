package dev.atomport.internal.switches.headers;

import dev.atomport.internal.source.Span;
import dev.atomport.internal.switches.Line;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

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

    /** The readings with their definitions completed. Those that have differed only in the macros that they use become one. */
    Map<Reading, BitSet> unite(Map<Reading, BitSet> readings) {
        Map<Reading, BitSet> united = new LinkedHashMap<>();
        readings.forEach((reading, includers) -> {
            List<Line> lines = new ArrayList<>(reading.lines());
            lines.replaceAll(line -> {
                Span source = line.source();
                return source != null && reading.isProvisional(line)
                        ? best.getOrDefault(source.offset(), line).withBlanks(line.blanks())
                        : line;
            });
            united.computeIfAbsent(reading.withLines(lines).withSettled(Set.of()), unused -> new BitSet())
                    .or(includers);
        });
        return united;
    }

    /** Whether some macro stays a comment. */
    boolean hasGaps() {
        return ranks.containsValue(1);
    }
}
