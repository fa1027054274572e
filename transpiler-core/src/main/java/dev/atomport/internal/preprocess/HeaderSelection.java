package dev.atomport.internal.preprocess;

import dev.atomport.internal.source.SourceFile;
import dev.atomport.internal.source.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Which declarations of one header were read, of those that can wait until something names them. They are known by their
 * numbers in the header.
 */
public final class HeaderSelection {
    /** The offsets between which a declaration stands. */
    public record Extent(String name, int start, int end) {}

    /** Says what to read of a header beside what is named. */
    @FunctionalInterface
    public interface Chooser {
        /** The declarations to read in a {@linkplain HeaderSelection#context context}, or null for all. */
        @Nullable
        BitSet furtherIn(long context);
    }

    final HeaderOutline outline;
    final BitSet deferred = new BitSet();
    final BitSet read = new BitSet();
    final BitSet named = new BitSet();
    long context;
    private final SourceFile file;

    /** Null unless the header is long enough for an {@link Abridgement}. */
    final @Nullable HeaderParts parts;

    private final List<Span> omitted = new ArrayList<>();

    HeaderSelection(SourceFile file, HeaderOutline outline, @Nullable HeaderParts parts) {
        this.parts = parts;
        this.file = file;
        this.outline = outline;
    }

    public SourceFile file() {
        return file;
    }

    /** A hash of all that the header's declarations can depend on; see {@link HeaderContexts}. */
    public long context() {
        return context;
    }

    /** Of all declarations, in their order. */
    public List<Extent> extents() {
        return outline.extents();
    }

    /** Those that the shader does not name, whether or not they were read. */
    public BitSet unnamed() {
        return without(named);
    }

    public BitSet unread() {
        return without(read);
    }

    private BitSet without(BitSet others) {
        BitSet rest = (BitSet) deferred.clone();
        rest.andNot(others);
        return rest;
    }

    void omit(Span text) {
        if (text.length() > 0) {
            omitted.add(text);
            deferred.set(firstEndingAfter(text.offset()), firstEndingAfter(text.end()));
        }
    }

    /** What the preprocessor has jumped over, macros and all. */
    public List<Span> omitted() {
        return omitted;
    }

    /** Whether the line below its {@code #include} is neither empty nor a directive. */
    boolean isFollowedByCode() {
        Span directive = Objects.requireNonNull(file.includedFrom());
        String text = directive.file().text();
        int line = text.indexOf('\n', directive.offset()) + 1;
        int first = line + directive.file().indentation(line).length();
        return line > 0 && first < text.length() && "\r\n#".indexOf(text.charAt(first)) < 0;
    }

    public boolean isWhole() {
        return omitted.isEmpty() && unread().isEmpty();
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

    public boolean declares(String name) {
        return !outline.named(name).isEmpty();
    }

    public boolean leavesUnread(String name) {
        for (HeaderOutline.Declaration declaration : outline.named(name)) {
            if (deferred.get(declaration.number()) && !read.get(declaration.number())) {
                return true;
            }
        }
        return false;
    }

    /** Whether any of the declarations has an identifier, read or not. */
    public boolean mentions(String identifier) {
        return outline.mentions(identifier);
    }
}
