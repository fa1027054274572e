package dev.atomport;

import java.util.List;
import java.util.Optional;

/**
 * What the checker knows of a source and its headers. A place is the name of one of those, with a line and a column counted
 * from 1 that {@code #line} does not change. Immutable; only atomport implements this.
 */
public interface Inspection {
    /**
     * The errors of reading and checking, in all code and not only in what an entry point reaches. They go on past a
     * syntax error, less those that it may have caused.
     */
    List<Diagnostic> errors();

    /** Where the name at a place is declared, or the start of the header that an {@code #include} there names. */
    Optional<Location> definitionAt(String file, int line, int column);

    /** Sentences on the name at a place: a built-in's counterpart, or a member's offset in each buffer that holds it. */
    List<String> describe(String file, int line, int column);
}
