package dev.atomport.internal.print.files;

import dev.atomport.internal.source.SourceFile;
import dev.atomport.internal.source.Span;
import dev.atomport.internal.source.Trivia;

/** A place between two lines of a port where one of its files includes another, or ends. */
public sealed interface Boundary {
    /** An {@code #include} of the source, with any comment beside it. The header's lines follow, if it was entered. */
    record Include(Trivia.Include directive, String comment) implements Boundary {}

    /** The end of a header. */
    record IncludeEnd(SourceFile header) implements Boundary {}

    /**
     * An {@code #include} of the file that holds one shared declaration.
     *
     * @param user the declaration that needs it
     * @param entered whether this is the first, so that its lines follow
     */
    record Shared(String name, Span user, boolean entered) implements Boundary {
        /** Ends the name of a file that has only the numbers which describe a struct's layout. */
        public static final String LAYOUT = ".layout";
    }

    /** The end of a shared declaration. */
    record SharedEnd() implements Boundary {}

    /** A boundary with the number of lines before it. */
    record Placed(int line, Boundary boundary) {}
}
