package dev.atomport;

import java.util.List;
import java.util.Optional;

/** The outcome of porting one shader. Immutable. */
public interface Translation {
    /** Whether there is a port: no diagnostic is an error. */
    boolean succeeded();

    /** The port, or the empty string if there is none. */
    String text();

    /** The language of the port. */
    Language language();

    List<Diagnostic> diagnostics();

    /** The port's bindings and group size, if there is a port. */
    Optional<Reflection> reflection();

    /** The names of the headers that were read, each once. */
    List<String> includedFiles();

    /** The place in the source that a line of the port, counted from 1, comes from. */
    Optional<Location> sourceOf(int line);

    /** With {@link Options#keepIncludes()}: each ported header, named by its path relative to the port. */
    List<Source> headers();
}
