package dev.atomport;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** What became of a {@link Project} as a whole. Immutable; only atomport implements this. */
public interface ProjectResult {
    /** Those that no listener was given, as the project's {@link WarningPolicy} shows them. */
    List<Diagnostic> diagnostics();

    /** What is to blame, if anything failed. */
    Optional<Fault> fault();

    /** The first failure after the last shader, such as a file that could not be written. It is a diagnostic too. */
    Optional<AtomportException> failure();

    /** How many shaders did not fail. */
    int succeeded();

    /** How many shaders failed, with the files and directories that could not be read. */
    int failed();

    /** How many files turned out to have no entry point. */
    int passedOver();

    /** Whether nothing was written, since an output would have replaced an input, another output or a shader. */
    boolean refused();

    /** The files and directories that failed or were passed over. Their old ports stay. */
    List<ProjectFile> unported();

    /** The ports and kept headers that were made and are not on disk, by their absolute paths. */
    List<Path> unwritten();

    /** Those of these files that were neither read nor given by this run, whatever links lead to them. */
    List<Path> unused(Collection<Path> files);
}
