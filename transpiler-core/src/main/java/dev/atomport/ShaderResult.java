package dev.atomport;

import java.util.List;
import java.util.Optional;

/**
 * What became of one shader of a {@link Project}. Immutable; only atomport implements this.
 *
 * @param <T> what the task gives
 */
public interface ShaderResult<T> {
    /** What messages call the shader. */
    String label();

    /** The shader, unless its file could not be read or did not need to be. */
    Optional<ProjectShader> shader();

    /** What the task gave, if it got that far. */
    Optional<T> value();

    /** As the project's {@link WarningPolicy} shows them. */
    List<Diagnostic> diagnostics();

    /** What is to blame, if it failed. */
    Optional<Fault> fault();

    /** What broke the work off, which is also among the diagnostics. */
    Optional<AtomportException> failure();

    /** Whether the file turned out to have no entry point. */
    boolean passedOver();
}
