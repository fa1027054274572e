package dev.atomport.internal.batch;

import dev.atomport.AtomportException;
import dev.atomport.Diagnostic;
import dev.atomport.Fault;
import dev.atomport.Options;
import dev.atomport.Project;
import dev.atomport.ProjectFile;
import dev.atomport.Source;
import dev.atomport.internal.check.EntryPoint;
import dev.atomport.internal.files.KernelPragmas;
import dev.atomport.internal.files.PortStore;
import dev.atomport.internal.files.RealPaths;
import dev.atomport.internal.files.ShaderEntries;
import dev.atomport.internal.files.ShaderTree;
import dev.atomport.internal.preprocess.HeaderFinder;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.SourceFile;
import dev.atomport.internal.stage.EntryProblem;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Finds a project's files, and reads each with its options. Thread-safe. */
public final class ShaderInputs {
    final BatchSettings settings;
    /** Null without an output. */
    final @Nullable PortStore store;

    final Set<Path> filesRead = ConcurrentHashMap.newKeySet();
    final BoundNames boundNames = new BoundNames();
    final List<ShaderPath> files;
    /** The directories that were added. */
    final List<Path> searched = new ArrayList<>();
    /** What the rules left out of a search. */
    final List<ShaderPath> skipped = new ArrayList<>();
    /** The directories that a search could not list, and the files whose names it could not read. */
    final List<ShaderPath> unusable = new ArrayList<>();

    private final Path directory;
    /** The files by their real paths, or streams. */
    private final Map<Object, ShaderPath> found = new LinkedHashMap<>();

    private @Nullable List<ShaderPath> withNeighbours;
    private final Set<Path> placesTried = ConcurrentHashMap.newKeySet();
    private final List<Diagnostic> findings = new ArrayList<>();
    /** A stream can be read only once. */
    private final Map<InputStream, Source> streams = new HashMap<>();

    public ShaderInputs(BatchSettings settings) {
        this.settings = settings;
        directory = settings.directory();
        store = storeOf(settings);
        // A file that is named twice is one input, whatever the paths to its directory.
        for (BatchSettings.Input input : settings.inputs()) {
            InputStream stream = input.stream();
            if (stream != null) {
                found.putIfAbsent(stream, standingFor(input.name(), stream));
            } else {
                find(Objects.requireNonNull(input.name()));
            }
        }
        files = List.copyOf(found.values());
        for (ShaderPath file : files) {
            filesRead.add(file.place());
        }
    }

    private static @Nullable PortStore storeOf(BatchSettings settings) {
        if (settings.output() == null) {
            return null;
        }
        Path base = settings.directory();
        Path output = base.resolve(settings.output());
        List<Path> directories = new ArrayList<>();
        for (BatchSettings.Input input : settings.inputs()) {
            if (input.stream() == null && Files.isDirectory(base.resolve(input.name()))) {
                directories.add(base.resolve(input.name()));
            }
        }
        return new PortStore(
                settings.mirrors() ? output : output.resolveSibling("."),
                settings.store() == null ? null : base.resolve(settings.store()),
                directories);
    }

    private ShaderPath standingFor(@Nullable String name, InputStream stream) {
        Path relative = name == null ? null : Path.of(name).getFileName();
        return new ShaderPath(
                name == null ? "<stdin>" : name,
                Optional.empty(),
                stream,
                directory.resolve(name == null ? "stdin" : name),
                relative == null ? Path.of("stdin") : relative,
                false);
    }

    private void find(String name) {
        if (name.isEmpty()) {
            throw new AtomportException(Fault.USAGE, "an input's name is empty");
        }
        Path place = directory.resolve(name);
        if (!Files.isDirectory(place)) {
            Path path = Path.of(name);
            Path relative = Objects.requireNonNullElse(path.getFileName(), path);
            found.putIfAbsent(
                    RealPaths.of(place.resolveSibling(".")).resolve(relative),
                    new ShaderPath(name, Optional.of(path), null, place, mirrored(place, relative), false));
            return;
        }
        searched.add(place);
        Path real = RealPaths.of(place);
        for (ShaderPath file : search(name, place)) {
            found.putIfAbsent(real.resolve(place.relativize(file.place())), file);
        }
    }

    /** The shaders below a directory, less the ports that were written there. */
    private List<ShaderPath> search(String name, Path place) {
        Path output = settings.output();
        ShaderTree.Listing listing = ShaderTree.search(place, output == null ? null : directory.resolve(output));
        Project.Rules rules = settings.rules();
        List<ShaderPath> shaders = new ArrayList<>();
        for (Path relative : listing.files()) {
            if (store == null || !store.isPort(place.resolve(relative))) {
                filesRead.add(place.resolve(relative));
                (rules.skips(place.resolve(relative)) ? skipped : shaders).add(below(name, relative));
            }
        }
        listing.unusable().forEach((relative, failure) -> {
            ShaderPath file = below(name, relative);
            if (relative.toString().isEmpty()) {
                throw AtomportException.cannot("list", name, failure);
            } else if (rules.skips(place.resolve(relative))
                    || rules.skips(place.resolve(relative).resolve("any"))) {
                skipped.add(file);
                return;
            }
            AtomportException reason = AtomportException.cannot(
                    Files.isDirectory(place.resolve(relative)) ? "list" : "read", "it", failure);
            unusable.add(file);
            findings.add(Diagnostic.about(file.name(), Diagnostic.Severity.ERROR, reason.code(), reason.getMessage()));
        });
        if (listing.files().isEmpty() && listing.unusable().isEmpty()) {
            findings.add(Diagnostic.about(
                    name,
                    Diagnostic.Severity.WARNING,
                    "no-shaders",
                    "no file in this directory has a shader's extension"));
        }
        return shaders;
    }

    private ShaderPath below(String root, Path relative) {
        Path path = root.equals(".") ? relative : Path.of(root).resolve(relative);
        Path place = directory.resolve(path);
        return new ShaderPath(path.toString(), Optional.of(path), null, place, mirrored(place, relative), true);
    }

    /** A file's path from the root, if there is one and it lies below it. */
    private Path mirrored(Path place, Path otherwise) {
        Path root = settings.root() == null ? null : RealPaths.of(directory.resolve(settings.root()));
        if (root == null) {
            return otherwise;
        }
        Path normal = place.normalize();
        Path spelled = directory.resolve(settings.root()).normalize();
        if (normal.startsWith(spelled)) {
            return spelled.relativize(normal);
        }
        Path real = RealPaths.of(place.resolveSibling(".")).resolve(place.getFileName());
        return real.startsWith(root) ? root.relativize(real) : otherwise;
    }

    /** Whether directories were searched for all that the output mirrors. */
    boolean isWhole() {
        Path root = settings.root() == null ? null : RealPaths.of(directory.resolve(settings.root()));
        return searched.stream()
                .anyMatch(each -> root == null || RealPaths.of(each).equals(root));
    }

    /** Whether the run knows all the shaders that may share a header: it has a directory or a list of them. */
    boolean hasAllShaders() {
        return !searched.isEmpty() || !settings.neighbours().isEmpty();
    }

    boolean keepsHeaders(ShaderPath file) {
        try {
            return settings.rules().options(file.place()).keepIncludes();
        } catch (AtomportException faultyRule) {
            // It is reported when its own turn comes.
            return false;
        }
    }

    /** The files and, if any keeps headers, the project's others, in the order that a run on all of them has. */
    synchronized List<ShaderPath> withNeighbours() {
        if (withNeighbours == null) {
            Map<Object, ShaderPath> all = new LinkedHashMap<>();
            if (!settings.neighbours().isEmpty() && files.stream().anyMatch(this::keepsHeaders)) {
                ShaderInputs neighbours = new ShaderInputs(settings.ofNeighbours());
                all.putAll(neighbours.found);
                filesRead.addAll(neighbours.filesRead);
            }
            all.putAll(found);
            withNeighbours = List.copyOf(all.values());
        }
        return withNeighbours;
    }

    /** The directory that the output mirrors for a file; null if its port just keeps its name. */
    @Nullable
    Path rootOf(ShaderPath file) {
        Path root = file.place().normalize();
        for (int i = 0; root != null && i < file.relativePath().getNameCount(); i++) {
            root = root.getParent();
        }
        return settings.mirrors() && (file.found() || settings.root() != null) ? root : null;
    }

    public List<? extends ProjectFile> files() {
        return files;
    }

    /** What finding the inputs had to say. An error is about one of {@link #unusable}. */
    public List<Diagnostic> findings() {
        return findings;
    }

    public void protect(Path file) {
        filesRead.add(directory.resolve(file));
    }

    public Set<Path> dependencies() {
        Set<Path> all = new HashSet<>(filesRead);
        all.addAll(placesTried);
        return Collections.unmodifiableSet(all);
    }

    /** The file's text, with options that tell of each header that is sought. */
    ShaderInput read(ShaderPath file) {
        Options given = settings.rules().options(file.place());
        Set<Path> read = Collections.synchronizedSet(new LinkedHashSet<>());
        read.add(file.place());
        HeaderFinder headers = HeaderFinder.of(given.includes()).telling(search -> note(search, given, read));
        try {
            Source source = textOf(file);
            boundNames.lookIn(source, given);
            return new ShaderInput(
                    file, source, given.toBuilder().includes(headers).build(), read, false, false);
        } catch (IOException e) {
            throw AtomportException.cannot("read", "the file", e);
        }
    }

    private Source textOf(ShaderPath file) throws IOException {
        InputStream stream = file.stream();
        if (stream == null) {
            return settings.files().read(file.path().orElseThrow());
        }
        synchronized (streams) {
            Source text = streams.get(stream);
            if (text == null) {
                text = settings.files().read(file.name(), stream);
                streams.put(stream, text);
            }
            return text;
        }
    }

    /** Also notes the places where the header was not, since one that appears there later takes its place. */
    private void note(HeaderFinder.Result search, Options options, Set<Path> read) {
        Source header = search.header();
        if (header != null) {
            filesRead.add(directory.resolve(header.name()));
            read.add(directory.resolve(header.name()));
            boundNames.lookIn(header, options);
        }
        placesTried.addAll(search.tried());
        read.addAll(search.tried());
    }

    /** The file once for each entry point that is asked for, else as it is. */
    List<ShaderInput> shadersIn(ShaderInput whole) {
        List<Options> entries = new ArrayList<>();
        for (Options listed : settings.rules().entries(whole.file().place(), whole.options())) {
            entries.add(KernelPragmas.applied(whole.source(), listed));
        }
        List<ShaderInput> shaders = each(whole, entries.isEmpty() ? kernelsIn(whole) : entries);
        if (shaders.isEmpty() && settings.allEntries()) {
            shaders = eachEntry(whole);
        }
        return shaders.isEmpty() ? List.of(whole) : shaders;
    }

    /** As with other entry points, a file that was added by name gives several only if all are asked for. */
    private List<Options> kernelsIn(ShaderInput whole) {
        List<Options> kernels = KernelPragmas.of(whole.source(), whole.options());
        if (kernels.size() < 2 || settings.allEntries() || whole.file().found()) {
            return kernels;
        }
        List<String> names =
                kernels.stream().map(each -> each.entry().orElseThrow()).toList();
        if (names.contains("main")) {
            return List.of(kernels.get(names.indexOf("main")));
        }
        throw EntryProblem.SEVERAL_ENTRY_POINTS.refuse(
                Origin.at(new SourceFile(whole.source(), null).start()), String.join(", ", names));
    }

    static List<ShaderInput> eachEntry(ShaderInput whole) {
        Map<String, Options> entries = new LinkedHashMap<>();
        for (EntryPoint entry : ShaderEntries.of(whole.source(), whole.options())) {
            entries.put(
                    entry.name(),
                    whole.options().toBuilder()
                            .entry(entry.name())
                            .stage(entry.stage())
                            .build());
        }
        return each(whole, entries.values());
    }

    private static List<ShaderInput> each(ShaderInput whole, Collection<Options> entries) {
        List<ShaderInput> shaders = new ArrayList<>();
        Map<String, Integer> uses = new HashMap<>();
        entries.forEach(options -> uses.merge(options.entry().orElse("main"), 1, Integer::sum));
        for (Options options : entries) {
            boolean shared = uses.getOrDefault(options.entry().orElse("main"), 0) > 1;
            if (shared && options.stage().isEmpty()) {
                throw new AtomportException(
                        Fault.USAGE, "each of its shaders needs an entry point or a stage of its own");
            }
            shaders.add(
                    new ShaderInput(whole.file(), whole.source(), options, whole.read(), entries.size() > 1, shared));
        }
        return shaders;
    }
}
