package dev.atomport.internal.switches.headers;

import dev.atomport.internal.source.SourceFile;
import dev.atomport.internal.switches.Line;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Holds each reading and line of a project's headers once, however many shaders have it. Thread-safe. */
public final class Readings {
    private final Map<String, SourceFile> files = new ConcurrentHashMap<>();
    private final Map<Object, Object> values = new ConcurrentHashMap<>();

    /** By identity, since a reading takes as long to hash as it has lines. */
    private final Set<Reading> held = Collections.synchronizedSet(Collections.newSetFromMap(new IdentityHashMap<>()));

    /** The one file that stands for every reading of a header. */
    SourceFile file(SourceFile read) {
        return files.computeIfAbsent(read.source().name(), unused -> read);
    }

    /** The one reading that stands for all that equal this. */
    public Reading hold(Reading reading) {
        if (held.contains(reading)) {
            return reading;
        } else if (values.get(reading) instanceof Reading same) {
            return same;
        }
        List<Line> lines = new ArrayList<>(reading.lines());
        lines.replaceAll(this::once);
        Reading first = once(reading.withLines(List.copyOf(lines)));
        held.add(first);
        return first;
    }

    /** The one value that stands for all that equal this. */
    @SuppressWarnings("unchecked") // a value is held under one that equals it
    public <T> T once(T value) {
        return (T) values.computeIfAbsent(value, same -> same);
    }
}
