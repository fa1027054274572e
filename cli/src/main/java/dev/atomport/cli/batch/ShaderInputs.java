package dev.atomport.cli.batch;

import dev.atomport.Diagnostic;
import dev.atomport.Location;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.SourceFiles;
import dev.atomport.Stage;
import dev.atomport.cli.usage.CommandFailure;
import dev.atomport.cli.usage.FlagValues;
import dev.atomport.internal.check.EntryPoint;
import dev.atomport.internal.files.IoReasons;
import dev.atomport.internal.files.RealPaths;
import dev.atomport.internal.files.ShaderEntries;
import dev.atomport.internal.files.ShaderTree;
import dev.atomport.internal.preprocess.HeaderFinder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds a command's inputs, and reads each with its options. Thread-safe. */
public final class ShaderInputs {
    /** Where the system has this name, it leads to the file that standard input is taken from. */
    private static final Path STANDARD_INPUT = Path.of("/dev/stdin");

    private final Invocation invocation;
    private final SourceFiles files;
    private final @Nullable ProjectConfiguration configuration;
    private final Set<Path> filesRead = ConcurrentHashMap.newKeySet();
    private final Set<Path> placesTried = ConcurrentHashMap.newKeySet();
    private final BoundNames boundNames = new BoundNames();
    private final List<Diagnostic> findings = new ArrayList<>();
    private final List<ShaderPath> skipped = new ArrayList<>();
    private final List<ShaderPath> unusable = new ArrayList<>();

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
        filesRead.addAll(invocation.argumentFiles());
        Set<String> directories = new LinkedHashSet<>(invocation.flags().all(ShaderFlags.INCLUDE));
        directories.addAll(configuration == null ? List.of() : configuration.includeDirectories());
        for (String directory : directories) {
            if (!Files.isDirectory(invocation.directory().resolve(directory))) {
                findings.add(finding(
                        Diagnostic.Severity.NOTE,
                        "no-include-directory",
                        directory,
                        "there is no such directory to seek headers in"));
            }
        }
    }

    /** The files that operands name: a file, every shader below a directory, or standard input for {@code -}. */
    public List<ShaderPath> find(List<String> operands) {
        return find(operands, null, file -> false);
    }

    /**
     * As {@link #find(List)}, less what the command has itself written.
     *
     * @param output a directory that is not searched
     */
    public List<ShaderPath> find(List<String> operands, @Nullable Path output, Predicate<Path> isPort) {
        if (operands.isEmpty()) {
            throw CommandFailure.usage("no input; name a file or a directory, or - for standard input");
        }
        // A file that is named twice is one input, whatever the paths to its directory.
        Map<Path, ShaderPath> found = new LinkedHashMap<>();
        for (String operand : operands) {
            Path place = invocation.directory().resolve(operand);
            if (operand.equals("-") || operand.isEmpty() || !Files.isDirectory(place)) {
                ShaderPath file = file(operand);
                Path directory = RealPaths.of(place.resolveSibling("."));
                found.putIfAbsent(file.path() == null ? STANDARD_INPUT : directory.resolve(file.relative()), file);
                continue;
            }
            Path directory = RealPaths.of(place);
            for (ShaderPath file : search(operand, output, isPort)) {
                found.putIfAbsent(directory.resolve(file.relative()), file);
            }
        }
        if (found.isEmpty() && unusable.isEmpty()) {
            throw CommandFailure.surroundings("no shaders in " + String.join(", ", operands));
        }
        Map<String, Path> places = new LinkedHashMap<>();
        found.values().forEach(file -> places.put(file.name(), placeOf(file)));
        filesRead.addAll(places.values());
        if (operands.contains("-")) {
            filesRead.add(STANDARD_INPUT);
        }
        if (configuration != null) {
            findings.addAll(configuration.misses(places));
        }
        return List.copyOf(found.values());
    }

    private List<ShaderPath> search(String operand, @Nullable Path output, Predicate<Path> isPort) {
        Path place = invocation.directory().resolve(operand);
        ShaderTree.Listing listing = ShaderTree.search(place, output);
        List<ShaderPath> found = new ArrayList<>();
        for (Path relative : listing.files()) {
            if (isPort.test(place.resolve(relative))) {
                continue;
            }
            filesRead.add(place.resolve(relative));
            (skips(place.resolve(relative)) ? skipped : found).add(below(operand, relative));
        }
        listing.unusable().forEach((relative, failure) -> {
            ShaderPath file = below(operand, relative);
            if (relative.toString().isEmpty()) {
                throw CommandFailure.cannot("list", operand, failure);
            } else if (skips(place.resolve(relative))
                    || skips(place.resolve(relative).resolve("any"))) {
                skipped.add(file);
                return;
            }
            String verb = Files.isDirectory(place.resolve(relative)) ? "list" : "read";
            unusable.add(file);
            findings.add(finding(
                    Diagnostic.Severity.ERROR,
                    "cannot-" + verb,
                    file.name(),
                    "cannot " + verb + " it: " + IoReasons.of(failure)));
        });
        if (listing.files().isEmpty() && listing.unusable().isEmpty()) {
            findings.add(finding(
                    Diagnostic.Severity.WARNING,
                    "no-shaders",
                    operand,
                    "no file in this directory has a shader's extension"));
        }
        return found;
    }

    private boolean skips(Path file) {
        return configuration != null && configuration.skips(file);
    }

    private static ShaderPath below(String directory, Path relative) {
        Path path = directory.equals(".") ? relative : Path.of(directory).resolve(relative);
        return new ShaderPath(path.toString(), path, relative, true);
    }

    static Diagnostic finding(Diagnostic.Severity severity, String code, String file, String message) {
        return new Diagnostic(severity, code, message, new Location(file, 0, 0, 0, ""), List.of());
    }

    /** What finding the inputs had to say. An error is about one of {@link #unusable}. */
    List<Diagnostic> findings() {
        return findings;
    }

    /** What is known only once every shader has been read. */
    List<Diagnostic> lastFindings() {
        return boundNames.notes();
    }

    /** What the configuration file left out of a search. */
    public List<ShaderPath> skipped() {
        return Collections.unmodifiableList(skipped);
    }

    /** The directories that a search could not list, and the files whose names it could not read. */
    public List<ShaderPath> unusable() {
        return Collections.unmodifiableList(unusable);
    }

    /** Tells of one more file that the command reads, so that no output replaces it. */
    public void protect(Path file) {
        filesRead.add(invocation.directory().resolve(file));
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
        Options given = options.build();
        options.includes(HeaderFinder.of(files.includes(directories)).telling(search -> note(search, given)));
        try {
            if (path != null) {
                filesRead.add(invocation.directory().resolve(path));
            }
            Source source = path == null ? files.read(file.name(), invocation.in()) : files.read(path);
            boundNames.lookIn(source, given);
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

    /** Every input, header, job, configuration and argument file met so far. */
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

    private void note(HeaderFinder.Result search, Options options) {
        Source header = search.header();
        if (header != null) {
            filesRead.add(invocation.directory().resolve(header.name()));
            boundNames.lookIn(header, options);
        }
        placesTried.addAll(search.tried());
    }
}
