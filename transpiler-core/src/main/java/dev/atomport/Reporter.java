package dev.atomport;

import java.nio.file.Path;
import java.util.List;

/**
 * Takes what a task or listener has to say about one shader, or about a {@link Project} as a whole, and the files that
 * it writes. Not thread-safe; only atomport implements this.
 */
public interface Reporter {
    /** Adds diagnostics as {@link #warnings()} shows them, and returns whether none of them is an error. */
    boolean report(List<Diagnostic> diagnostics);

    /** The policy for this shader. */
    WarningPolicy warnings();

    /** Marks the shader as at fault, whether or not an error says so. */
    void fail();

    /** Adds what was thrown as an error, as {@link AtomportException#of} explains it. */
    void fail(Throwable thrown);

    /**
     * Adds a file, which is written whole once it is known that no output replaces an input or another output.
     *
     * @param owner what messages say that it is written for: a {@link ProjectFile#name()}, or an option
     */
    void write(Path file, byte[] content, String owner);

    /** As {@link #write}, but writes nothing, and adds the error {@code stale-port} if the file holds anything else. */
    void compare(Path file, byte[] content, String owner);
}
