package dev.atomport.internal.switches.headers;

import dev.atomport.internal.source.SourceFile;
import dev.atomport.internal.source.Span;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Holds each reading and line of a project's headers once, however many shaders have it. Thread-safe. */
public final class Readings {
    private final Map<String, SourceFile> files = new ConcurrentHashMap<>();
    private final Map<Object, Object> values = new ConcurrentHashMap<>();

    /** The one file that stands for every reading of a header. */
    SourceFile file(SourceFile read) {
        return files.computeIfAbsent(read.source().name(), unused -> read);
    }

    Span span(Span read) {
        return new Span(file(read.file()), read.offset(), read.length());
    }

    /** The one value that stands for all that equal this. */
    @SuppressWarnings("unchecked") // a value is held under one that equals it
    public <T> T once(T value) {
        return (T) values.computeIfAbsent(value, same -> same);
    }
}
