package dev.atomport;

import java.util.List;

/**
 * Follows the work on a {@link Project}. It is called on the caller's thread, in the order of the files.
 *
 * @param <T> what the task gives for a shader
 */
public interface ProjectListener<T> {
    /** Called first, with {@link Project#diagnostics()} as the project's policy shows them. */
    default void started(List<Diagnostic> diagnostics) {}

    /** Called with a result for each shader in a file, or with one for a file that gave none. */
    void finished(ProjectFile file, List<ShaderResult<T>> results);

    /** Called last, when all else is written. It may add a file that tells of the result. */
    default void ended(ProjectResult result, Reporter reporter) {}
}
