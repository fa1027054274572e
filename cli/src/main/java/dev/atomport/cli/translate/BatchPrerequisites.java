package dev.atomport.cli.translate;

import dev.atomport.Project;
import dev.atomport.ProjectFile;
import dev.atomport.cli.batch.Invocation;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** What a whole batch depends on: all that was read, and the directories that were searched, whose time tells of a new shader. */
final class BatchPrerequisites {
    private final Set<Path> paths = new HashSet<>();
    /** The output and the depfile's directory, which every build changes. */
    private final Set<Path> builtInto = new HashSet<>();

    private BatchPrerequisites() {}

    /** By the names that the user knows, sorted, and without the depfile's targets. */
    static Set<String> of(Invocation invocation, Project project, List<Path> written) {
        Path directory = invocation.directory();
        BatchPrerequisites all = new BatchPrerequisites();
        all.builtInto.add(
                Objects.requireNonNull(invocation.path(TranslateFlags.OUTPUT)).normalize());
        all.builtInto.add(Objects.requireNonNull(invocation.path(TranslateFlags.DEPFILE))
                .resolveSibling(".")
                .normalize());
        project.dependencies().stream()
                .filter(file -> Files.isRegularFile(file) && !Project.isStream(file))
                .forEach(all.paths::add);
        invocation.flags().operands().forEach(input -> all.addTree(directory.resolve(input)));
        project.files().forEach(source -> all.addParents(source, directory));
        if (invocation.flags().has(TranslateFlags.DEPFILE_OUTPUTS)) {
            all.paths.addAll(written);
        }
        Set<String> names = new TreeSet<>();
        all.paths.forEach(path -> names.add(invocation.display(path)));
        for (String target : invocation.flags().all(TranslateFlags.DEPFILE_TARGET)) {
            names.remove(invocation.display(Path.of(target)));
        }
        return names;
    }

    private void addTree(Path root) {
        File[] children = root.toFile()
                .listFiles(child -> child.isDirectory() && !child.getName().startsWith("."));
        if (children == null) {
            return;
        }
        paths.add(root);
        for (File child : children) {
            // A link may lead round in a circle.
            if (!builtInto.contains(child.toPath().normalize()) && !Files.isSymbolicLink(child.toPath())) {
                addTree(child.toPath());
            }
        }
    }

    /** A directory that holds a shader counts in any case. */
    private void addParents(ProjectFile source, Path directory) {
        Path above = source.found() ? directory.resolve(source.name()).getParent() : null;
        for (int i = 0; above != null && i < source.relativePath().getNameCount(); i++) {
            paths.add(above);
            above = above.getParent();
        }
    }
}
