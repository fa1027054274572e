package dev.atomport.maven;

import dev.atomport.Diagnostic;
import dev.atomport.Language;
import dev.atomport.Location;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.SourceFiles;
import dev.atomport.Translation;
import dev.atomport.internal.check.EntryPoint;
import dev.atomport.internal.files.IoReasons;
import dev.atomport.internal.files.OrphanedPorts;
import dev.atomport.internal.files.Output;
import dev.atomport.internal.files.OutputFiles;
import dev.atomport.internal.files.PortNames;
import dev.atomport.internal.files.PortRecord;
import dev.atomport.internal.files.RealPaths;
import dev.atomport.internal.files.ShaderEntries;
import dev.atomport.internal.files.ShaderTree;
import dev.atomport.internal.files.WarningPolicy;
import dev.atomport.internal.pipeline.Porter;
import dev.atomport.internal.pipeline.StageReader;
import dev.atomport.internal.preprocess.HeaderFinder;
import dev.atomport.internal.project.StagePlan;
import dev.atomport.internal.project.StageShader;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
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
    private final OutputFiles outputs = new OutputFiles(inputs);
    private final List<Output> ports = new ArrayList<>();
    private StagePlan plan = StagePlan.NONE;

    /** What the plan calls each source that it may know. */
    private final Map<Path, String> planned = new HashMap<>();

    TreePorter(
            Path root,
            Path output,
            Options options,
            SourceFiles files,
            List<Path> includeDirectories,
            WarningPolicy policy,
            Log log) {
        this.root = root;
        this.output = output;
        this.options = options;
        this.includeDirectories = includeDirectories;
        this.policy = policy;
        this.log = log;
        this.files = files;
    }

    /** Returns how many sources failed. */
    int run(BuildRecord record) throws IOException {
        try (outputs) {
            return portAll(record);
        }
    }

    private int portAll(BuildRecord record) throws IOException {
        PortRecord amongSources = PortRecord.of(output);
        ShaderTree.Listing listing = ShaderTree.search(root, output);
        List<Path> sources = new ArrayList<>(listing.files());
        sources.removeIf(source -> amongSources.isPort(root.resolve(source)));
        PortNames names = new PortNames(sources, this::shaderLanguage);
        sources.forEach(source -> inputs.add(root.resolve(source)));
        for (Map.Entry<Path, IOException> unusable : listing.unusable().entrySet()) {
            if (unusable.getKey().toString().isEmpty()) {
                throw unusable.getValue();
            }
            log.error("cannot read " + root.resolve(unusable.getKey()) + ": " + IoReasons.of(unusable.getValue()));
            record.addFailedBelow(unusable.getKey());
        }
        plan = StagePlan.of(
                sources.stream().flatMap(source -> stagesIn(source).stream()).toList());
        List<SourceRun> done = new ArrayList<>();
        int current = 0;
        int failed = listing.unusable().size();
        for (Path source : sources) {
            if (record.keepIfCurrent(source, context(source, names))) {
                inputs.addAll(record.readFor(source));
                for (Path port : record.writtenFor(source)) {
                    outputs.compare(claim(port, source, null), Files.readAllBytes(port));
                    current++;
                }
                continue;
            }
            SourceRun run = new SourceRun(source, names);
            if (run.port()) {
                done.add(run);
            } else {
                record.addFailed(source);
                failed++;
            }
        }
        commit(amongSources);
        int ported = 0;
        for (SourceRun run : done) {
            record.add(run.path, context(run.path, names), List.copyOf(run.read), run.written);
            ported += run.written.size();
        }
        removeOrphans(record);
        record.save();
        log.info(ported + " ported, " + current + " up to date, " + failed + " failed");
        return failed;
    }

    private Output claim(Path port, Path source, @Nullable Language language) {
        Output claimed = outputs.claim(port, source.toString(), language);
        ports.add(claimed);
        return claimed;
    }

    private void commit(PortRecord amongSources) throws IOException {
        List<OutputFiles.Failure> failures = outputs.commit();
        if (!outputs.isRefused()) {
            amongSources.save(ports, List.of(root));
        }
        if (!failures.isEmpty()) {
            OutputFiles.Failure first = failures.get(0);
            throw new IOException(first.output().file() + ": " + IoReasons.of(first.cause()), first.cause());
        }
    }

    /** A port whose source is gone must not get into the jar. One that was edited, or is now read, is somebody's work. */
    private void removeOrphans(BuildRecord record) throws IOException {
        Set<Path> inUse = outputs.claimed();
        Set<Path> orphans = record.orphans();
        for (Path input : orphans.isEmpty() ? Set.<Path>of() : inputs) {
            inUse.add(RealPaths.of(input));
        }
        for (Path orphan : orphans) {
            if (!Files.exists(orphan) || inUse.contains(RealPaths.of(orphan))) {
                continue;
            }
            if (record.isUnedited(orphan)) {
                Files.delete(orphan);
                log.info("deleted " + orphan + ", which no source gives any more");
            } else {
                report(List.of(OrphanedPorts.warning(orphan.toString())), new WarningPolicy(false, policy.silenced()));
            }
        }
    }

    /** What other sources decide about the ports of this one: their names, and how they link. */
    private String context(Path source, PortNames names) {
        return names.namesakes(source) + plan.fingerprint(planned.getOrDefault(source, ""));
    }

    private List<StageShader> stagesIn(Path path) {
        if (!StageReader.mayLink(path.toString())) {
            return List.of();
        }
        try {
            Source source = files.read(path);
            Options own = options.toBuilder()
                    .includes(files.includes(includeDirectories))
                    .build();
            planned.put(path, source.name());
            return StageReader.mayLink(source, own) ? StageReader.read(source, List.of(own)) : List.of();
        } catch (IOException e) {
            // It is reported when its own turn comes.
            return List.of();
        }
    }

    private Optional<Language> shaderLanguage(Path source) {
        try {
            return ShaderEntries.shaderLanguage(
                    files.read(source),
                    options.toBuilder()
                            .includes(files.includes(includeDirectories))
                            .build());
        } catch (IOException e) {
            // It is reported when its own turn comes.
            return Optional.empty();
        }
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
    private final class SourceRun {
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
            HeaderFinder headers =
                    HeaderFinder.of(files.includes(includeDirectories)).telling(this::note);
            Options own = options.toBuilder().includes(headers).build();
            Translation whole = Porter.port(source, own, plan);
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
                        all &= write(Porter.port(source, one, plan), entry.name());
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
            outputs.fill(claim(target, path, port.language()), port.text().getBytes(StandardCharsets.UTF_8));
            written.add(target);
            return true;
        }

        /** Also notes the places where the header was not, since one that appears there later takes its place. */
        private void note(HeaderFinder.Result search) {
            Source header = search.header();
            if (header != null) {
                inputs.add(root.resolve(header.name()));
                read.add(root.resolve(header.name()));
            }
            read.addAll(search.tried());
        }
    }
}
