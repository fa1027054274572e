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

    /** Whether the preprocessor comes to it before another place. */
    public boolean precedes(Span other) {
        for (Span mine = this; mine != null; mine = mine.file().includedFrom()) {
            for (Span theirs = other; theirs != null; theirs = theirs.file().includedFrom()) {
                if (mine.file().source().name().equals(theirs.file().source().name())) {
                    return mine.offset() < theirs.offset();
                }
            }
        }
        return false;
    }
}
