package dev.atomport.internal.switches.headers;

import dev.atomport.internal.source.Span;
import dev.atomport.internal.switches.Line;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The headers that are sure to be {@linkplain KeptHeaders#disputed disputed}, before they are merged: two readings have
 * different code for one place in the source.
 */
public final class Disputes {
    private final Set<List<Line>> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    /** For each header, a hash of the code at each offset. */
    private final Map<String, Map<Integer, Integer>> firsts = new HashMap<>();

    private final Set<String> headers = new HashSet<>();

    /** Returns whether these readings show one more header to be. */
    public boolean add(List<Reading> readings) {
        int before = headers.size();
        for (Reading reading : readings) {
            if (!headers.contains(reading.name()) && seen.add(reading.lines())) {
                Map<Integer, Integer> first = firsts.computeIfAbsent(reading.name(), unused -> new HashMap<>());
                codeOf(reading).forEach((offset, code) -> {
                    if (!first.computeIfAbsent(offset, unused -> code).equals(code)) {
                        headers.add(reading.name());
                    }
                });
            }
        }
        return headers.size() > before;
    }

    public Set<String> headers() {
        return headers;
    }

    /** Directives may differ at no cost, as where one reading lacks the port of a macro. */
    private static Map<Integer, Integer> codeOf(Reading reading) {
        Map<Integer, Integer> code = new HashMap<>();
        int offset = 0;
        for (Line line : reading.lines()) {
            Span source = line.source();
            offset = source == null ? offset : source.offset();
            if (!line.isComment() && !line.isDirective("") && (source != null || reading.file() == null)) {
                code.merge(offset, line.text().hashCode(), (above, below) -> 31 * above + below);
            }
        }
        return code;
    }
}
