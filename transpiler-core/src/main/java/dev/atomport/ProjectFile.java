package dev.atomport;

import java.nio.file.Path;
import java.util.Optional;

/** A file of a {@link Project}, which may hold one shader, several, or none. Only atomport implements this. */
public interface ProjectFile {
    /** What messages call it: its path as it was given or found. */
    String name();

    /** Its path from the project's directory; nothing for a stream. */
    Optional<Path> path();

    /** Its place in a mirror of the inputs: below the root or the directory that was added, or just its name. */
    Path relativePath();

    /** Whether it was found in a directory, and so may turn out to be a header. */
    boolean found();
}
