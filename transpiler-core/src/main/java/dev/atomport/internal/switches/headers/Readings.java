package dev.atomport.internal.switches.headers;

import dev.atomport.internal.source.SourceFile;
import dev.atomport.internal.switches.Line;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Holds each reading and line of a project's headers once, however many shaders have it. Thread-safe. */
public final class Readings {
    private static final int CHUNK_LINES = 128;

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
        Reading first = once(reading.withLines(shared(reading.lines())));
        held.add(first);
        return first;
    }

    /** The readings of a header often differ in a few lines only, such as the macros that each has ported. */
    private List<Line> shared(List<Line> lines) {
        List<List<Line>> chunks = new ArrayList<>();
        for (int start = 0; start < lines.size(); start += CHUNK_LINES) {
            List<Line> chunk = new ArrayList<>(lines.subList(start, Math.min(lines.size(), start + CHUNK_LINES)));
            if (!values.containsKey(chunk)) {
                chunk.replaceAll(this::once);
            }
            chunks.add(once(List.copyOf(chunk)));
        }
        return chunks.size() == 1 ? chunks.get(0) : new Chunked(List.copyOf(chunks), lines.size());
    }

    private static final class Chunked extends AbstractList<Line> implements RandomAccess {
        private final List<List<Line>> chunks;
        private final int size;

        Chunked(List<List<Line>> chunks, int size) {
            this.chunks = chunks;
            this.size = size;
        }

        @Override
        public Line get(int index) {
            return chunks.get(index / CHUNK_LINES).get(index % CHUNK_LINES);
        }

        @Override
        public int size() {
            return size;
        }
    }

    /** The one value that stands for all that equal this. */
    @SuppressWarnings("unchecked") // a value is held under one that equals it
    public <T> T once(T value) {
        return (T) values.computeIfAbsent(value, same -> same);
    }
}
