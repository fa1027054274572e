package dev.atomport.internal.source;

import dev.atomport.Location;

/** Characters of a file. */
public record Span(SourceFile file, int offset, int length) {
    public Location location() {
        return file.locate(offset, length);
    }

    public int end() {
        return offset + length;
    }
}
