package dev.atomport.internal.preprocess;

import dev.atomport.internal.source.SourceFile;
import dev.atomport.internal.source.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Which declarations of one header were read, of those that can wait until something names them. They are known by their
 * numbers in the header.
 */
public final class HeaderSelection {
    /** The offsets between which a declaration stands. */
    record Extent(String name, int start, int end) {}

    /** Says what to read of a shader's headers beside what is named. */
    @FunctionalInterface
    public interface Chooser {
        /** The further declarations to read of each header that is not to be read whole. It may be asked again. */
        Map<HeaderSelection, BitSet> furtherIn(Collection<HeaderSelection> headers);
    }

    final HeaderOutline outline;
    final BitSet deferred = new BitSet();
    final BitSet read = new BitSet();
    long context;
    boolean separable = true;
    /** How many headers have ended before it. */
    int end;

    private final SourceFile file;

    /** Null unless the header is long enough for an {@link Abridgement}. */
    final @Nullable HeaderParts parts;

    HeaderSelection(SourceFile file, HeaderOutline outline, @Nullable HeaderParts parts) {
        this.parts = parts;
        this.file = file;
        this.outline = outline;
    }

    /** In the order in which the preprocessor has left them. */
    public static List<HeaderSelection> byTheirEnds(Collection<HeaderSelection> headers) {
        List<HeaderSelection> ordered = new ArrayList<>(headers);
        ordered.sort((one, other) -> one.end - other.end);
        return ordered;
    }

    public SourceFile file() {
        return file;
    }

    /** A hash of the header as this shader reads it; see {@link HeaderContexts}. */
    public long context() {
        return context;
    }

    /** Of all declarations, in their order. */
    List<Extent> extents() {
        return outline.extents();
    }

    /** Whether it has code or macros only the first time, and neither it nor a header within it begins or ends inside a declaration. */
    public boolean isSeparable() {
        return separable;
    }

    public BitSet unread() {
        BitSet rest = (BitSet) deferred.clone();
        rest.andNot(read);
        return rest;
    }

    void omit(Span text) {
        if (text.length() > 0) {
            deferred.set(firstEndingAfter(text.offset()), firstEndingAfter(text.end()));
        }
    }

    /** The declaration that an offset lies in, or -1. */
    public int numberAt(int offset) {
        int number = firstEndingAfter(offset);
        return number < extents().size() && extents().get(number).start() <= offset ? number : -1;
    }

    private int firstEndingAfter(int offset) {
        List<Extent> extents = extents();
        int low = 0;
        for (int high = extents.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (extents.get(middle).end() <= offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
