package dev.atomport.cli.batch;

import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.SourceFiles;
import dev.atomport.cli.usage.CommandFailure;
import dev.atomport.internal.files.ShaderTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds a command's inputs, and reads each with its options. Thread-safe. */
public final class ShaderInputs {
    private final Invocation invocation;
    private final SourceFiles files;
    private final Options options;

    public ShaderInputs(Invocation invocation) {
        this.invocation = invocation;
        files = ShaderFlags.sourceFiles(invocation);
        Options.Builder builder = Options.builder();
        ShaderFlags.apply(invocation.flags(), builder);
        options = builder.build();
    }

    /** The files that operands name: a file, every shader below a directory, or standard input for {@code -}. */
    public List<ShaderPath> find(List<String> operands, @Nullable Path excluded) {
        if (operands.isEmpty()) {
            throw CommandFailure.usage("no input; name a file or a directory, or - for standard input");
        }
        Map<String, ShaderPath> found = new LinkedHashMap<>();
        for (String operand : operands) {
            Path directory = invocation.directory().resolve(operand);
            if (operand.equals("-") || !Files.isDirectory(directory)) {
                found.putIfAbsent(
                        operand.equals("-") ? operand : directory.normalize().toString(), file(operand));
                continue;
            }
            try {
                for (Path relative : ShaderTree.list(directory, excluded)) {
                    Path path =
                            operand.equals(".") ? relative : Path.of(operand).resolve(relative);
                    found.putIfAbsent(
                            directory.resolve(relative).normalize().toString(),
                            new ShaderPath(path.toString(), path, relative, true));
                }
            } catch (IOException e) {
                throw CommandFailure.cannot("list", operand, e);
            }
        }
        if (found.isEmpty()) {
            throw CommandFailure.surroundings("no shaders in " + String.join(", ", operands));
        }
        return List.copyOf(found.values());
    }

    /** One file, or standard input for {@code -}. */
    public ShaderPath file(String operand) {
        if (operand.isEmpty()) {
            throw CommandFailure.usage("an input's name is empty");
        }
        if (!operand.equals("-")) {
            Path path = Path.of(operand);
            return new ShaderPath(operand, path, Objects.requireNonNullElse(path.getFileName(), path), false);
        }
        String name = invocation.flags().value(ShaderFlags.STDIN_NAME);
        Path relative = name == null ? null : Path.of(name).getFileName();
        return new ShaderPath(
                name == null ? "<stdin>" : name, null, relative == null ? Path.of("stdin") : relative, false);
    }

    /** The file's text with the command line's options. */
    public ShaderInput read(ShaderPath file) {
        Path path = file.path();
        try {
            Source source = path == null ? files.read(file.name(), invocation.in()) : files.read(path);
            List<Path> directories = new ArrayList<>();
            for (String directory : invocation.flags().all(ShaderFlags.INCLUDE)) {
                directories.add(Path.of(directory));
            }
            if (path != null) {
                directories.add(path.resolveSibling("."));
            }
            return new ShaderInput(
                    file,
                    source,
                    options.toBuilder().includes(files.includes(directories)).build(),
                    file.name());
        } catch (IOException e) {
            throw CommandFailure.cannot("read", file.name(), e);
        }
    }
}
