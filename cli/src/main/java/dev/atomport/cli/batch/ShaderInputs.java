package dev.atomport.cli.batch;

import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.SourceFiles;
import dev.atomport.Stage;
import dev.atomport.cli.usage.CommandFailure;
import dev.atomport.cli.usage.FlagValues;
import dev.atomport.internal.check.EntryPoint;
import dev.atomport.internal.files.ShaderEntries;
import dev.atomport.internal.files.ShaderTree;
import dev.atomport.internal.preprocess.HeaderFinder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Finds a command's inputs, and reads each with its options. Thread-safe. */
public final class ShaderInputs {
    private final Invocation invocation;
    private final SourceFiles files;
    private final @Nullable ProjectConfiguration configuration;
    private final Set<Path> filesRead = ConcurrentHashMap.newKeySet();
    private final Set<Path> placesTried = ConcurrentHashMap.newKeySet();

    ShaderInputs(Invocation invocation) {
        this.invocation = invocation;
        files = ShaderFlags.sourceFiles(invocation);
        // A bad flag is one usage error, not one for each shader.
        ShaderFlags.apply(invocation.flags(), Options.builder());
        if (invocation.flags().has(ShaderFlags.ENTRY) && invocation.flags().has(ShaderFlags.ALL_ENTRIES)) {
            throw CommandFailure.usage("give -E or --all-entries, not both");
        }
        String name = invocation.flags().value(ShaderFlags.CONFIG);
        configuration = name == null ? null : ProjectConfiguration.read(name, invocation.directory());
        if (name != null) {
            filesRead.add(invocation.directory().resolve(name));
        }
    }

    /**
     * The files that operands name: a file, every shader below a directory, or standard input for {@code -}.
     *
     * @param excluded a directory that is not searched
     */
    public List<ShaderPath> find(List<String> operands, @Nullable Path excluded) {
        if (operands.isEmpty()) {
            throw CommandFailure.usage("no input; name a file or a directory, or - for standard input");
        }
        Map<String, ShaderPath> found = new LinkedHashMap<>();
        for (String operand : operands) {
            Path place = invocation.directory().resolve(operand);
            if (operand.equals("-") || operand.isEmpty() || !Files.isDirectory(place)) {
                found.putIfAbsent(operand.equals("-") ? operand : place.toString(), file(operand));
                continue;
            }
            try {
                for (Path relative : ShaderTree.list(place, excluded)) {
                    Path path =
                            operand.equals(".") ? relative : Path.of(operand).resolve(relative);
                    if (configuration == null || !configuration.skips(place.resolve(relative))) {
                        found.putIfAbsent(
                                place.resolve(relative).toString(),
                                new ShaderPath(path.toString(), path, relative, true));
                    }
                }
            } catch (IOException e) {
                throw CommandFailure.cannot("list", operand, e);
            }
        }
        if (found.isEmpty()) {
            throw CommandFailure.surroundings("no shaders in " + String.join(", ", operands));
        }
        for (ShaderPath file : found.values()) {
            if (file.path() != null) {
                filesRead.add(invocation.directory().resolve(file.path()));
            }
        }
        return List.copyOf(found.values());
    }

    /** One file, or standard input for {@code -}. */
    ShaderPath file(String operand) {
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

    /** The file's text, with the options of the configuration file and then those of the command line. */
    public ShaderInput read(ShaderPath file) {
        Path path = file.path();
        List<FlagValues> layers = new ArrayList<>();
        if (configuration != null) {
            layers.addAll(configuration.flagsOf(placeOf(file)));
        }
        layers.add(invocation.flags());
        Options.Builder options = Options.builder();
        List<Path> directories = new ArrayList<>();
        for (FlagValues layer : layers) {
            ShaderFlags.apply(layer, options);
            int position = 0;
            for (String directory : layer.all(ShaderFlags.INCLUDE)) {
                directories.add(position++, Path.of(directory));
            }
        }
        options.includes(HeaderFinder.of(files.includes(directories)).telling(this::note));
        try {
            if (path != null) {
                filesRead.add(invocation.directory().resolve(path));
            }
            Source source = path == null ? files.read(file.name(), invocation.in()) : files.read(path);
            return new ShaderInput(file, source, options.build(), false);
        } catch (IOException e) {
            throw CommandFailure.cannot("read", "the file", e);
        }
    }

    /** The file once for each entry point that the configuration file or --all-entries asks for, else as it is. */
    List<ShaderInput> shadersIn(ShaderInput whole) {
        List<ShaderInput> shaders = List.of();
        if (configuration != null && !invocation.flags().has(ShaderFlags.ENTRY)) {
            shaders = withEntries(whole, configuration.entriesOf(placeOf(whole.file())));
        }
        if (shaders.isEmpty() && invocation.flags().has(ShaderFlags.ALL_ENTRIES)) {
            shaders = eachEntry(whole);
        }
        return shaders.isEmpty() ? List.of(whole) : shaders;
    }

    static List<ShaderInput> eachEntry(ShaderInput whole) {
        Map<String, Optional<Stage>> entries = new LinkedHashMap<>();
        for (EntryPoint entry : ShaderEntries.of(whole.source(), whole.options())) {
            entries.put(entry.name(), Optional.of(entry.stage()));
        }
        return withEntries(whole, entries);
    }

    private static List<ShaderInput> withEntries(ShaderInput whole, Map<String, Optional<Stage>> entries) {
        List<ShaderInput> shaders = new ArrayList<>();
        for (Map.Entry<String, Optional<Stage>> entry : entries.entrySet()) {
            Options.Builder options = whole.options().toBuilder().entry(entry.getKey());
            entry.getValue().ifPresent(options::stage);
            shaders.add(new ShaderInput(whole.file(), whole.source(), options.build(), entries.size() > 1));
        }
        return shaders;
    }

    /** Every input, header and configuration file met so far. */
    public Set<Path> filesRead() {
        return Collections.unmodifiableSet(filesRead);
    }

    /** Where headers were sought and not found. */
    public Set<Path> placesTried() {
        return Collections.unmodifiableSet(placesTried);
    }

    private Path placeOf(ShaderPath file) {
        boolean unnamed = file.path() == null && !invocation.flags().has(ShaderFlags.STDIN_NAME);
        return invocation.directory().resolve(unnamed ? "stdin" : file.name());
    }

    private void note(HeaderFinder.Result search) {
        Source header = search.header();
        if (header != null) {
            filesRead.add(invocation.directory().resolve(header.name()));
        }
        placesTried.addAll(search.tried());
    }
}
