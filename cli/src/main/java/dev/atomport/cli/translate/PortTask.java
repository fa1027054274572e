package dev.atomport.cli.translate;

import dev.atomport.Diagnostic;
import dev.atomport.Language;
import dev.atomport.Location;
import dev.atomport.Options;
import dev.atomport.Translation;
import dev.atomport.cli.batch.BatchOutputs;
import dev.atomport.cli.batch.BatchPlan;
import dev.atomport.cli.batch.Invocation;
import dev.atomport.cli.batch.ShaderBatch;
import dev.atomport.cli.batch.ShaderFlags;
import dev.atomport.cli.batch.ShaderInput;
import dev.atomport.cli.batch.ShaderInputs;
import dev.atomport.cli.batch.ShaderOutcome;
import dev.atomport.cli.batch.ShaderPath;
import dev.atomport.cli.usage.CommandFailure;
import dev.atomport.cli.usage.ExitCode;
import dev.atomport.cli.usage.FlagValues;
import dev.atomport.internal.files.OrphanedPorts;
import dev.atomport.internal.files.Output;
import dev.atomport.internal.files.PortNames;
import dev.atomport.internal.files.PortRecord;
import dev.atomport.internal.files.RealPaths;
import dev.atomport.internal.files.ShaderEntries;
import dev.atomport.internal.merge.PortFile;
import dev.atomport.internal.merge.SharedHeaders;
import dev.atomport.internal.pipeline.DeepStack;
import dev.atomport.internal.pipeline.Porter;
import dev.atomport.internal.project.StagePlan;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Ports the shaders of one batch, and writes the ports with whatever else was asked for. */
public final class PortTask implements ShaderBatch.Task {
    private final Invocation invocation;
    private final FlagValues flags;
    private final Destination destination;
    private final ShaderInputs inputs;
    private final Map<Path, ShaderPath> byRelativePath = new HashMap<>();
    private final PortNames names;
    private final StagePlan plan;
    private final BatchOutputs outputs;
    private final PortRecord record;
    private final @Nullable Output reflectionFile;
    private final @Nullable Output dependencyFile;
    private final Depfile depfile;
    private final @Nullable ReflectionJson reflection;
    private final List<ShaderPath> sources;
    /** Ports that wait for the end of the batch, by their paths below the output, since they share their headers. */
    private final Map<String, Ported> held = new LinkedHashMap<>();

    /** The files of ports and kept headers. */
    private final List<Output> written = new ArrayList<>();

    private final List<ShaderPath> failed = new ArrayList<>();
    private final List<ShaderPath> passedOver = new ArrayList<>();
    private int ported;

    /** The target is null for standard output. */
    private record Ported(
            ShaderInput shader, Translation port, @Nullable Path target) {}

    public PortTask(
            Invocation invocation,
            Destination destination,
            PortRecord record,
            ShaderBatch batch,
            List<ShaderPath> sources) {
        this.invocation = invocation;
        this.destination = destination;
        this.record = record;
        this.sources = sources;
        flags = invocation.flags();
        inputs = batch.inputs();
        outputs = batch.outputs();
        reflectionFile = outputs.claim(TranslateFlags.REFLECT);
        dependencyFile = outputs.claim(TranslateFlags.DEPFILE);
        depfile = new Depfile(invocation.directory());
        failed.addAll(inputs.unusable());
        reflection = flags.has(TranslateFlags.REFLECT) ? new ReflectionJson() : null;
        List<Path> relative = new ArrayList<>();
        for (ShaderPath source : sources) {
            byRelativePath.put(source.relative(), source);
            relative.add(source.relative());
        }
        names = new PortNames(relative, this::shaderLanguage);
        plan = BatchPlan.of(invocation, inputs, sources);
    }

    @Override
    public void run(ShaderInput shader, ShaderOutcome outcome) {
        if (shader.oneOfSeveral() && !destination.isDirectory()) {
            throw CommandFailure.usage(
                    "its entry points need a directory; name one with -o DIR/, or choose one with -E");
        }
        Options options = shader.options().toBuilder()
                .keepIncludes(flags.has(TranslateFlags.KEEP_INCLUDES))
                .lineDirectives(flags.has(TranslateFlags.LINE_DIRECTIVES))
                .build();
        Translation port = Porter.port(shader.source(), options, plan);
        outcome.show(shader.source(), port);
        if (!outcome.report(port.diagnostics())) {
            return;
        }
        Ported done = new Ported(shader, port, targetOf(shader, port));
        outcome.thenInOrder(() -> {
            if (options.keepIncludes() && destination.isDirectory()) {
                hold(done);
            } else {
                write(done, outcome);
            }
        });
    }

    @Override
    public void leftOut(ShaderPath file, boolean hasFailed) {
        (hasFailed ? failed : passedOver).add(file);
    }

    /** The ports are written first, since the other files describe those that are then on disk. */
    @Override
    public void end(ShaderOutcome outcome) {
        writeHeld(outcome);
        outputs.commit(outcome);
        if (outputs.files().isRefused() || (ported == 0 && !destination.isDirectory())) {
            return;
        }
        if (ported > 0) {
            describePorts(outcome);
        }
        List<Path> searched = searchedDirectories();
        reportOrphans(searched, outcome);
        if (flags.has(TranslateFlags.CHECK) || destination.path() == null) {
            return;
        }
        try {
            record.save(written, searched);
        } catch (IOException e) {
            throw CommandFailure.cannot("write", invocation.display(record.file()), e);
        }
        if (sources.size() > 1) {
            outputs.files().sweep();
        }
    }

    private void describePorts(ShaderOutcome outcome) {
        if (reflectionFile == null && dependencyFile == null) {
            return;
        }
        List<ShaderPath> unported = new ArrayList<>(failed);
        unported.addAll(passedOver);
        List<Path> unwritten = new ArrayList<>();
        for (Output port : flags.has(TranslateFlags.CHECK) ? List.<Output>of() : written) {
            if (port.changes()) {
                unwritten.add(port.file());
            }
        }
        KeptPorts kept = new KeptPorts(invocation.directory(), sources, unported, unwritten);
        if (reflection != null && reflectionFile != null) {
            put(reflectionFile, reflection.bytes(kept, earlierText(reflectionFile, kept)), outcome);
        }
        if (dependencyFile != null && !flags.has(TranslateFlags.CHECK)) {
            put(dependencyFile, utf8(depfile.text(kept, earlierText(dependencyFile, kept))), outcome);
        }
    }

    /** What a file holds before this batch replaces it, if any of that is to be kept. */
    private String earlierText(Output output, KeptPorts kept) {
        Path file = output.file();
        try {
            return kept.keepsAny() && Files.isRegularFile(file) && !RealPaths.isStream(file)
                    ? new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
                    : "";
        } catch (IOException e) {
            throw CommandFailure.cannot("read", invocation.display(file), e);
        }
    }

    private List<Path> searchedDirectories() {
        List<Path> directories = new ArrayList<>();
        for (String operand : flags.operands()) {
            if (!operand.equals("-") && Files.isDirectory(invocation.directory().resolve(operand))) {
                directories.add(invocation.directory().resolve(operand));
            }
        }
        return directories;
    }

    /** Only a batch of whole directories and all their entry points knows every port that belongs in the output. */
    private void reportOrphans(List<Path> searched, ShaderOutcome outcome) {
        Path path = destination.path();
        if (path == null || searched.isEmpty() || flags.has(ShaderFlags.ENTRY)) {
            return;
        }
        OrphanedPorts orphans = new OrphanedPorts(invocation.directory().resolve(path));
        failed.forEach(source -> orphans.spare(source.relative()));
        inputs.skipped().forEach(source -> orphans.spare(source.relative()));
        for (Path orphan : orphans.find(searched, record, outputs.files(), inputs.filesRead())) {
            outcome.report(List.of(OrphanedPorts.warning(path.resolve(orphan).toString())));
        }
    }

    private @Nullable Path targetOf(ShaderInput shader, Translation port) {
        Path path = destination.path();
        if (path == null || !destination.isDirectory()) {
            return path;
        }
        String entry = shader.oneOfSeveral() ? shader.options().entry().orElseThrow() : null;
        return path.resolve(names.of(
                shader.file().relative(),
                entry,
                port.language(),
                port.reflection().orElseThrow().stage()));
    }

    private Optional<Language> shaderLanguage(Path relative) {
        ShaderPath file = Objects.requireNonNull(byRelativePath.get(relative));
        if (file.path() == null) {
            return Optional.empty();
        }
        try {
            ShaderInput shader = inputs.read(file);
            return ShaderEntries.shaderLanguage(shader.source(), shader.options());
        } catch (CommandFailure unreadable) {
            // It is reported when its own turn comes.
            return Optional.empty();
        }
    }

    private void hold(Ported done) {
        Path target = Objects.requireNonNull(done.target());
        String below = Objects.requireNonNull(destination.path())
                .relativize(target)
                .toString()
                .replace(File.separatorChar, '/');
        Ported earlier = held.putIfAbsent(below, done);
        if (earlier != null) {
            // The two claims are a conflict, which ends the batch.
            claim(target, done.shader().file().name(), done.port().language());
        }
    }

    private void writeHeld(ShaderOutcome outcome) {
        if (held.isEmpty()) {
            return;
        }
        Map<String, Translation> separate = new LinkedHashMap<>();
        held.forEach((path, done) -> separate.put(path, done.port()));
        Map<String, Translation> shared = DeepStack.call(() -> SharedHeaders.share(separate));
        held.forEach((path, done) -> outcome.attemptFor(done.shader().file().name(), own -> {
            failed.add(done.shader().file());
            Translation port = Objects.requireNonNull(shared.get(path));
            List<Diagnostic> news = new ArrayList<>(port.diagnostics());
            news.removeAll(done.port().diagnostics());
            if (own.report(news)) {
                write(new Ported(done.shader(), port, done.target()), own);
                failed.remove(failed.size() - 1);
            }
        }));
    }

    private void write(Ported done, ShaderOutcome outcome) {
        Path target = done.target();
        if (target == null) {
            outcome.print(done.port().text());
        } else {
            writeFiles(done.shader(), done.port(), target, outcome);
        }
        if (reflection != null) {
            reflection.add(done.shader(), target, done.port());
        }
        ported++;
    }

    private void writeFiles(ShaderInput shader, Translation port, Path target, ShaderOutcome outcome) {
        String owner = shader.file().name();
        // First, since a name that a depfile cannot hold fails the shader.
        if (dependencyFile != null) {
            List<String> read = new ArrayList<>(port.includedFiles());
            read.addAll(flags.all(ShaderFlags.CONFIG));
            depfile.add(target.toString(), shader.file().path() == null ? null : owner, read);
        }
        for (PortFile header : PortFile.headersOf(port)) {
            Path file = target.resolveSibling(header.name()).normalize();
            if (outputs.files().isFirstToBring(invocation.directory().resolve(file), utf8(header.text()))) {
                putPort(claim(file, owner, port.language()), file, header.text(), header::sourceOf, outcome);
            }
        }
        putPort(claim(target, owner, port.language()), target, port.text(), port::sourceOf, outcome);
    }

    private Output claim(Path file, String owner, @Nullable Language language) {
        return outputs.files().claim(invocation.directory().resolve(file), owner, language);
    }

    /** Writes a port or header, and its source map if one is asked for. */
    private void putPort(
            Output port, Path file, String text, IntFunction<Optional<Location>> sourceOf, ShaderOutcome outcome) {
        written.add(port);
        put(port, utf8(text), outcome);
        if (flags.has(TranslateFlags.SOURCE_MAP)) {
            byte[] map = SourceMapJson.of(text, sourceOf, file, invocation.directory());
            put(claim(file.resolveSibling(file.getFileName() + ".map"), port.owner(), null), map, outcome);
        }
    }

    private void put(Output output, byte[] content, ShaderOutcome outcome) {
        if (!flags.has(TranslateFlags.CHECK)) {
            outputs.fill(output, content);
            return;
        }
        String file = invocation.display(output.file());
        try {
            outputs.files().compare(output, content);
        } catch (IOException e) {
            throw CommandFailure.cannot("read", file, e);
        }
        if (output.changes() && !RealPaths.isStream(output.file())) {
            String state = Files.exists(output.file()) ? "is stale" : "is missing";
            outcome.fail(
                    ExitCode.SHADER,
                    file,
                    "stale-port",
                    "the output for " + output.owner() + " " + state + "; run the same command without --check");
        }
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
