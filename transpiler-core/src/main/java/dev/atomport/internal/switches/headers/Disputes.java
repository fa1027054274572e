package dev.atomport.internal.switches.headers;

import dev.atomport.internal.switches.Line;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The headers that are sure to be {@linkplain KeptHeaders#disputed disputed}, before they are merged: two readings take the
 * same branches and have different code.
 */
public final class Disputes {
    private final Set<Reading> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Map<List<Object>, Reading> firsts = new HashMap<>();
    private final Set<String> headers = new HashSet<>();

    /** Returns whether these readings show one more header to be. */
    public boolean add(List<Reading> readings) {
        int before = headers.size();
        for (Reading reading : readings) {
            if (seen.add(reading) && !headers.contains(reading.name())) {
                Reading first = firsts.putIfAbsent(List.of(reading.name(), reading.taken()), reading);
                if (first != null && !codeOf(first).equals(codeOf(reading))) {
                    headers.add(reading.name());
                }
            }
        }
        return headers.size() > before;
    }

    public Set<String> headers() {
        return headers;
    }

    /** Directives may differ at no cost, as where one reading lacks the port of a macro. */
    private static List<String> codeOf(Reading reading) {
        return reading.lines().stream()
                .filter(line -> !line.isComment() && !line.isDirective(""))
                .map(Line::text)
                .toList();
    }
}
