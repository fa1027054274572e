package dev.atomport.internal.batch;

import dev.atomport.AtomportException;
import dev.atomport.Diagnostic;
import dev.atomport.Fault;
import dev.atomport.ProjectFile;
import dev.atomport.ProjectResult;
import dev.atomport.internal.files.RealPaths;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The state of a batch at one time. The files in use are all that it read or claimed. */
record BatchResult(
        List<Diagnostic> diagnostics,
        Optional<Fault> fault,
        Optional<AtomportException> failure,
        int succeeded,
        int failed,
        int passedOver,
        boolean refused,
        List<ProjectFile> unported,
        List<Path> unwritten,
        Path directory,
        List<Path> inUse)
        implements ProjectResult {

    @Override
    public List<Path> unused(Collection<Path> files) {
        Set<Path> real = new HashSet<>();
        for (Path file : files.isEmpty() ? List.<Path>of() : inUse) {
            real.add(RealPaths.of(file));
        }
        return files.stream()
                .filter(file -> !real.contains(RealPaths.of(directory.resolve(file))))
                .toList();
    }
}
