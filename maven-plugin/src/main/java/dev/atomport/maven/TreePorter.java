package dev.atomport.maven;

import dev.atomport.Atomport;
import dev.atomport.Diagnostic;
import dev.atomport.IncludeResolver;
import dev.atomport.Language;
import dev.atomport.Location;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.SourceFiles;
import dev.atomport.Translation;
import dev.atomport.internal.check.EntryPoint;
import dev.atomport.internal.files.IoReasons;
import dev.atomport.internal.files.OutputFiles;
import dev.atomport.internal.files.PortNames;
import dev.atomport.internal.files.ShaderEntries;
import dev.atomport.internal.files.ShaderTree;
import dev.atomport.internal.files.WarningPolicy;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.maven.plugin.logging.Log;
import org.jspecify.annotations.Nullable;

/** Brings the ports of a tree up to date, under the names that the command line gives them. */
final class TreePorter {
    private final Path root;
    private final Path output;
    private final Options options;
    private final List<Path> includeDirectories;
    private final WarningPolicy policy;
    private final Log log;
    private final SourceFiles files;
    private final Set<Path> inputs = new HashSet<>();
    private final OutputFiles outputs = new OutputFiles(inputs, false);

    TreePorter(Path root, Path output, Options options, List<Path> includeDirectories, WarningPolicy policy, Log log) {
        this.root = root;
        this.output = output;
        this.options = options;
        this.includeDirectories = includeDirectories;
        this.policy = policy;
        this.log = log;
        files = SourceFiles.in(root);
    }

    /** Returns how many sources failed. */
    int run(BuildRecord record) throws IOException {
        List<Path> sources = ShaderTree.list(root, output);
        PortNames names = new PortNames(sources, this::shaderLanguage);
        sources.forEach(source -> inputs.add(root.resolve(source)));
        Map<Path, SourceRun> done = new LinkedHashMap<>();
        int current = 0;
        int failed = 0;
        for (Path source : sources) {

            if (record.keepIfCurrent(source, names.namesakes(source).toString())) {
                for (Path port : record.writtenFor(source)) {
                    outputs.write(port, Files.readAllBytes(port), source.toString(), false);
                    current++;
                }
                continue;
            }
            SourceRun run = new SourceRun(source, names);
            if (run.port()) {
                done.put(source, run);
            } else {
                record.addFailed(source);
                failed++;
            }
        }
        Iterator<Map.Entry<Path, IOException>> failures =
                outputs.finish().entrySet().iterator();
        if (failures.hasNext()) {
            Map.Entry<Path, IOException> failure = failures.next();
            throw new IOException(failure.getKey() + ": " + IoReasons.of(failure.getValue()), failure.getValue());
        }
        int ported = 0;
        for (SourceRun run : done.values()) {
            record.add(run.path, names.namesakes(run.path).toString(), List.copyOf(run.read), run.written);
            ported += run.written.size();
        }
        for (Path orphan : record.orphans()) {
            Files.deleteIfExists(orphan);
        }
        record.save();
        log.info(ported + " ported, " + current + " up to date, " + failed + " failed");
        return failed;
    }

    private Optional<Language> shaderLanguage(Path source) {
        try {
            return ShaderEntries.shaderLanguage(
                    files.read(source),
                    options.toBuilder()
                            .includes(files.includes(searched(source)))
                            .build());
        } catch (IOException e) {
            // It is reported when its own turn comes.
            return Optional.empty();
        }
    }

    private List<Path> searched(Path source) {
        List<Path> directories = new ArrayList<>(includeDirectories);
        directories.add(root.resolve(source).resolveSibling("."));
        return directories;
    }

    /** Logs in the form of Maven's compiler plugin, which IDEs follow, and returns whether there was no error. */
    private boolean report(List<Diagnostic> diagnostics, WarningPolicy shown) {
        boolean clean = true;
        for (Diagnostic diagnostic : shown.apply(diagnostics)) {
            StringBuilder text = new StringBuilder(
                    place(diagnostic.location()) + diagnostic.message() + " [" + diagnostic.code() + "]");
            diagnostic
                    .related()
                    .forEach(related -> text.append("\n  " + place(related.location()) + related.message()));
            switch (diagnostic.severity()) {
                case ERROR -> log.error(text);
                case WARNING -> log.warn(text);
                case NOTE -> log.info(text);
            }
            clean &= diagnostic.severity() != Diagnostic.Severity.ERROR;
        }
        return clean;
    }

    private String place(Location at) {
        boolean absolute = new File(at.file()).isAbsolute();
        return new File(absolute ? null : root.toFile(), at.file()) + ":[" + Math.max(1, at.line()) + ","
                + Math.max(1, at.column()) + "] ";
    }

    /** The porting of one file, with all that it read and wrote. */
    private final class SourceRun implements IncludeResolver {
        final Path path;
        final PortNames names;
        final Set<Path> read = new LinkedHashSet<>();
        final List<Path> written = new ArrayList<>();

        SourceRun(Path path, PortNames names) {
            this.path = path;
            this.names = names;
        }

        boolean port() throws IOException {
            read.add(root.resolve(path));
            Source source = files.read(path);
            Options own = options.toBuilder().includes(this).build();
            Translation whole = Atomport.translate(source, own);
            if (whole.succeeded()) {
                return write(whole, null);
            }
            return switch (ShaderEntries.explain(whole.diagnostics(), source, own)) {
                case FAULTY -> report(whole.diagnostics(), policy);
                case HEADER -> true;
                case HIDDEN_ENTRY -> report(List.of(ShaderEntries.passedOver(source)), policy);
                case SEVERAL_ENTRIES -> {
                    boolean all = true;
                    for (EntryPoint entry : ShaderEntries.of(source, own)) {
                        Options one = own.toBuilder()
                                .entry(entry.name())
                                .stage(entry.stage())
                                .build();
                        all &= write(Atomport.translate(source, one), entry.name());
                    }
                    yield all;
                }
            };
        }

        private boolean write(Translation port, @Nullable String entry) throws IOException {
            if (!report(port.diagnostics(), entry == null ? policy : policy.forOneOfSeveral())) {
                return false;
            }
            Path target = output.resolve(names.of(
                    path,
                    entry,
                    port.language(),
                    port.reflection().orElseThrow().stage()));
            try {
                outputs.write(target, port.text().getBytes(StandardCharsets.UTF_8), path.toString(), false);
            } catch (IOException e) {
                throw new IOException(target + ": " + IoReasons.of(e), e);
            }
            written.add(target);
            return true;
        }

        /** Also notes the places where the header was not, since one that appears there later takes its place. */
        @Override
        public Optional<Source> resolve(String name, Source includer) throws IOException {
            Optional<Source> header = files.includes(searched(path)).resolve(name, includer);
            if (header.isPresent()) {
                Path found = root.resolve(header.get().name());
                inputs.add(found);
                read.add(found);
                read.add(root.resolve(includer.name()).resolveSibling(name.replace('\\', '/')));
                searched(path).forEach(directory -> read.add(directory.resolve(name.replace('\\', '/'))));
            }
            return header;
        }
    }
}
