package dev.atomport.internal.source;

import dev.atomport.Location;
import org.jspecify.annotations.Nullable;

/** Characters of a file. */
public record Span(SourceFile file, int offset, int length) {
    // Spelled out, since linking a record's own methods slows a cold start.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Span that && file.equals(that.file) && offset == that.offset && length == that.length;
    }

    @Override
    public int hashCode() {
        return 31 * file.hashCode() + offset;
    }

    public Location location() {
        return file.locate(offset, length);
    }

    public int end() {
        return offset + length;
    }
}
