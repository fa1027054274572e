package dev.atomport.cli.translate;

import dev.atomport.Atomport;
import dev.atomport.Diagnostic;
import dev.atomport.Language;
import dev.atomport.Location;
import dev.atomport.Options;
import dev.atomport.Translation;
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
import dev.atomport.internal.files.OutputFiles;
import dev.atomport.internal.files.PortNames;
import dev.atomport.internal.files.ShaderEntries;
import dev.atomport.internal.merge.PortFile;
import dev.atomport.internal.merge.SharedHeaders;
import dev.atomport.internal.pipeline.DeepStack;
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
    private final OutputFiles files;
    private final Depfile depfile = new Depfile();
    private final @Nullable ReflectionJson reflection;
    private final List<ShaderPath> sources;
    /** Ports that wait for the end of the batch, by their paths below the output, since they share their headers. */
    private final Map<String, Ported> held = new LinkedHashMap<>();

    private int ported;

    /** The target is null for standard output. */
    private record Ported(
            ShaderInput shader, Translation port, @Nullable Path target) {}

    public PortTask(Invocation invocation, Destination destination, ShaderInputs inputs, List<ShaderPath> sources) {
        this.invocation = invocation;
        this.destination = destination;
        this.inputs = inputs;
        this.sources = sources;
        flags = invocation.flags();
        files = new OutputFiles(inputs.filesRead(), flags.has(TranslateFlags.CHECK));
        reflection = flags.has(TranslateFlags.REFLECT) ? new ReflectionJson() : null;
        List<Path> relative = new ArrayList<>();
        for (ShaderPath source : sources) {
            byRelativePath.put(source.relative(), source);
            relative.add(source.relative());
        }
        names = new PortNames(relative, this::shaderLanguage);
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
        Translation port = Atomport.translate(shader.source(), options);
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
    public void end(ShaderOutcome outcome) {
        String reflect = flags.value(TranslateFlags.REFLECT);
        String dependencies = flags.value(TranslateFlags.DEPFILE);
        try {
            writeHeld(outcome);
            if (reflection != null && reflect != null && ported > 0) {
                put(Path.of(reflect), reflection.bytes(), TranslateFlags.REFLECT.name(), false, outcome);
            }
            if (dependencies != null && ported > 0 && !flags.has(TranslateFlags.CHECK)) {
                put(Path.of(dependencies), utf8(depfile.text()), TranslateFlags.DEPFILE.name(), false, outcome);
            }
        } finally {

            for (Map.Entry<Path, IOException> failed : files.finish().entrySet()) {
                CommandFailure failure =
                        CommandFailure.cannot("write", invocation.display(failed.getKey()), failed.getValue());
                outcome.attemptFor(files.ownerOf(failed.getKey()), own -> {
                    throw failure;
                });
            }
        }
        if (sources.size() > 1) {
            files.sweep();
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
            throw CommandFailure.cannot(
                    "write",
                    target,
                    OutputFiles.Conflict.with(earlier.shader().file().name()));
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
            Translation port = Objects.requireNonNull(shared.get(path));
            List<Diagnostic> news = new ArrayList<>(port.diagnostics());
            news.removeAll(done.port().diagnostics());
            if (own.report(news)) {
                write(new Ported(done.shader(), port, done.target()), own);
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
        for (PortFile header : PortFile.headersOf(port)) {
            putPort(
                    target.resolveSibling(header.name()).normalize(),
                    header.text(),
                    header::sourceOf,
                    owner,
                    true,
                    outcome);
        }
        putPort(target, port.text(), port::sourceOf, owner, false, outcome);
        if (flags.has(TranslateFlags.DEPFILE)) {
            List<String> read = new ArrayList<>(port.includedFiles());
            read.addAll(flags.all(ShaderFlags.CONFIG));
            depfile.add(
                    target.toString(),
                    shader.file().path() == null ? null : shader.file().name(),
                    read);
        }
    }

    /** Writes a port or header, and its source map if one is asked for. */
    private void putPort(
            Path file,
            String text,
            IntFunction<Optional<Location>> sourceOf,
            String owner,
            boolean shared,
            ShaderOutcome outcome) {
        put(file, utf8(text), owner, shared, outcome);
        if (flags.has(TranslateFlags.SOURCE_MAP)) {
            byte[] map = SourceMapJson.of(text, sourceOf, file, invocation.directory());
            put(file.resolveSibling(file.getFileName() + ".map"), map, owner, shared, outcome);
        }
    }

    private void put(Path file, byte[] content, String owner, boolean shared, ShaderOutcome outcome) {
        Path place = invocation.directory().resolve(file);
        try {
            if (files.write(place, content, owner, shared) && flags.has(TranslateFlags.CHECK)) {
                String state = Files.exists(place) ? "is stale" : "is missing";
                outcome.fail(
                        ExitCode.SHADER,
                        file.toString(),
                        "stale-port",
                        "the output for " + owner + " " + state + "; run the same command without --check");
            }
        } catch (IOException e) {
            throw CommandFailure.cannot("write", file, e);
        }
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
