package dev.atomport.cli.translate;

import dev.atomport.Atomport;
import dev.atomport.Diagnostic;
import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Source;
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
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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
    private int ported;

    public PortTask(Invocation invocation, Destination destination, ShaderInputs inputs, List<ShaderPath> sources) {
        this.invocation = invocation;
        this.destination = destination;
        this.inputs = inputs;
        this.sources = sources;
        flags = invocation.flags();
        files = new OutputFiles(flags.has(TranslateFlags.CHECK));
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
        Translation port = translate(shader, flags.has(TranslateFlags.KEEP_INCLUDES));
        outcome.show(shader.source(), port);
        if (!outcome.report(port.diagnostics())) {
            return;
        }
        Path target = targetOf(shader, port);
        outcome.thenInOrder(() -> {
            if (target == null) {
                outcome.print(port.text());
            } else {
                write(shader, agreeingOnHeaders(shader, port, target, outcome), target, outcome);
            }
            if (reflection != null) {
                reflection.add(shader, target, port);
            }
            ported++;
        });
    }

    @Override
    public void end(ShaderOutcome outcome) {
        String reflect = flags.value(TranslateFlags.REFLECT);
        String dependencies = flags.value(TranslateFlags.DEPFILE);
        try {
            if (reflection != null && reflect != null && ported > 0) {
                put(Path.of(reflect), reflection.bytes(), TranslateFlags.REFLECT.name(), false, outcome);
            }
            if (dependencies != null && ported > 0 && !flags.has(TranslateFlags.CHECK)) {
                put(Path.of(dependencies), utf8(depfile.text()), TranslateFlags.DEPFILE.name(), false, outcome);
            }
        } finally {
            for (Path input : inputs.filesRead()) {
                files.protect(input);
            }
            for (Map.Entry<Path, IOException> failed : files.finish().entrySet()) {
                CommandFailure failure =
                        CommandFailure.cannot("write", invocation.display(failed.getKey()), failed.getValue());
                outcome.fail(failure.exitCode(), files.ownerOf(failed.getKey()), failure.code(), failure.getMessage());
            }
        }
        if (sources.size() > 1) {
            files.sweep();
        }
    }

    private Translation translate(ShaderInput shader, boolean keepIncludes) {
        Options options = shader.options().toBuilder()
                .keepIncludes(keepIncludes)
                .lineDirectives(flags.has(TranslateFlags.LINE_DIRECTIVES))
                .build();
        return Atomport.translate(shader.source(), options);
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

    private Translation agreeingOnHeaders(ShaderInput shader, Translation port, Path target, ShaderOutcome outcome) {
        for (Source header : port.headers()) {
            Path place = invocation.directory().resolve(target.resolveSibling(header.name()));
            if (files.disagrees(place, utf8(header.text()))) {
                String message = invocation.display(place) + " ports differently for " + files.ownerOf(place)
                        + ", so this shader's headers are inlined";
                outcome.report(List.of(ShaderOutcome.aboutFile(
                        Diagnostic.Severity.WARNING, shader.file().name(), "header-differs", message)));
                return translate(shader, false);
            }
        }
        return port;
    }

    private void write(ShaderInput shader, Translation port, Path target, ShaderOutcome outcome) {
        if (!port.succeeded()) {
            outcome.report(port.diagnostics());
        }
        if (outcome.exitCode() != ExitCode.OK) {
            return;
        }
        for (Source header : port.headers()) {
            put(
                    target.resolveSibling(header.name()),
                    utf8(header.text()),
                    shader.file().name(),
                    true,
                    outcome);
        }
        put(target, utf8(port.text()), shader.file().name(), false, outcome);
        if (flags.has(TranslateFlags.SOURCE_MAP)) {
            Path map = target.resolveSibling(target.getFileName() + ".map");
            put(
                    map,
                    SourceMapJson.of(port, target, invocation.directory()),
                    shader.file().name(),
                    false,
                    outcome);
        }
        if (flags.has(TranslateFlags.DEPFILE)) {
            List<String> read = new ArrayList<>(port.includedFiles());
            read.addAll(flags.all(ShaderFlags.CONFIG));
            depfile.add(
                    target.toString(),
                    shader.file().path() == null ? null : shader.file().name(),
                    read);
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
