package dev.atomport.cli;

import dev.atomport.AtomportException;
import dev.atomport.Diagnostic;
import dev.atomport.Project;
import dev.atomport.ProjectFile;
import dev.atomport.ProjectPort;
import dev.atomport.ProjectResult;
import dev.atomport.Reporter;
import dev.atomport.Source;
import dev.atomport.SourceFiles;
import dev.atomport.cli.batch.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** A directory of ports, each of which is paired with its source by the name that {@code translate} gives it. */
final class PortTree {
    private final Invocation invocation;
    private final SourceFiles files;
    private final Path root;
    private final Set<Path> paired = ConcurrentHashMap.newKeySet();

    PortTree(Invocation invocation, SourceFiles files, Path root) {
        this.invocation = invocation;
        this.files = files;
        this.root = root;
    }

    /** The file of a port that was made. If there is none, that is reported. */
    Optional<Source> read(ProjectPort port, Reporter reporter) {
        Path file = root.resolve(port.relativePath().orElseThrow());
        paired.add(place(file));
        if (!Files.exists(place(file))) {
            reporter.report(List.of(Diagnostic.about(
                    port.shader().file().name(),
                    Diagnostic.Severity.ERROR,
                    "missing-port",
                    "its port " + file + " is missing; 'atomport translate' with -o " + root + " writes it")));
            return Optional.empty();
        }
        try {
            return Optional.of(files.read(file));
        } catch (IOException e) {
            throw AtomportException.cannot("read", file.toString(), e);
        }
    }

    private Path place(Path file) {
        return invocation.directory().resolve(file).normalize();
    }

    /** Warns of each shader there that is no source's port and no port's header. It takes whole directories to know. */
    void reportOrphans(Project project, ProjectResult result, Reporter reporter) {
        if (project.files().stream().noneMatch(ProjectFile::found)) {
            return;
        }
        List<Path> others = files.list(root, null).stream()
                .filter(file -> result.unported().stream().noneMatch(source -> sharesStem(file, source.relativePath())))
                .map(file -> place(root.resolve(file)))
                .filter(file -> !paired.contains(file))
                .toList();
        for (Path orphan : result.unused(others)) {
            reporter.report(List.of(Diagnostic.about(
                    invocation.display(orphan),
                    Diagnostic.Severity.WARNING,
                    "orphaned-port",
                    "no source gives this file, so it was not verified")));
        }
    }

    private static boolean sharesStem(Path port, Path source) {
        String name = source.toString();
        return port.startsWith(source)
                || port.toString()
                        .startsWith(
                                name.substring(0, name.lastIndexOf('.') + 1) + (name.contains(".") ? "" : name + "."));
    }
}
