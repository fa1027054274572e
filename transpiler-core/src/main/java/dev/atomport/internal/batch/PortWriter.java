package dev.atomport.internal.batch;

import dev.atomport.AtomportException;
import dev.atomport.Diagnostic;
import dev.atomport.Fault;
import dev.atomport.Location;
import dev.atomport.PortListener;
import dev.atomport.ProjectResult;
import dev.atomport.Reporter;
import dev.atomport.Translation;
import dev.atomport.internal.files.OrphanedPorts;
import dev.atomport.internal.files.Output;
import dev.atomport.internal.files.PortStore;
import dev.atomport.internal.switches.PortFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Ports the shaders of one batch, and writes the ports with their kept headers. */
public final class PortWriter implements Batch.Work<Translation> {
    private final ShaderInputs inputs;
    private final BatchSettings settings;
    private final BatchPlan plan;
    private final boolean onlyCompares;
    private final PortListener listener;
    private final Batch<Translation> batch;
    private final BatchOutputs outputs;

    private final List<Path> replacedHeaders = new ArrayList<>();

    /** The latest text that a port brought for each header. */
    private final Map<Path, String> headers = new HashMap<>();

    private int ported;

    /** The target is null without an output. */
    private record Ported(
            ShaderInput shader, Translation port, @Nullable Path target) {}

    private PortWriter(ShaderInputs inputs, BatchPlan plan, boolean onlyCompares, PortListener listener) {
        this.inputs = inputs;
        this.plan = plan;
        this.onlyCompares = onlyCompares;
        this.listener = listener;
        settings = inputs.settings;
        batch = new Batch<>(inputs);
        outputs = batch.outputs;
    }

    public static ProjectResult run(
            ShaderInputs inputs, BatchPlan plan, boolean onlyCompares, @Nullable PortListener listener) {
        // Planning reads headers, which no reserved file may then replace.
        plan.stages();
        PortWriter writer =
                new PortWriter(inputs, plan, onlyCompares, listener != null ? listener : (file, results) -> {});
        return writer.batch.runWork(writer, listener);
    }

    @Override
    public @Nullable Runnable shortcut(ShaderPath file) {
        List<Path> current = listener.currentPorts(file).orElse(null);
        // A port that keeps headers depends on every other that has them.
        if (current == null || inputs.keepsHeaders(file)) {
            return null;
        }
        return () -> {
            for (Path port : current) {
                Output output = outputs.claim(port, file.name(), null);
                outputs.files.keep(output);
                batch.ports.add(output);
            }
        };
    }

    @Override
    public void run(ShaderInput shader, Outcome<Translation> outcome) {
        if (shader.oneOfSeveral() && !settings.mirrors()) {
            throw new AtomportException(
                    Fault.USAGE, "its entry points need a directory; name one with -o DIR/, or choose one with -E");
        }
        Translation port = plan.port(shader);
        outcome.value = port;
        if (!outcome.report(port.diagnostics())) {
            return;
        }
        Ported done = new Ported(shader, port, targetOf(shader, port));
        outcome.inOrder = () -> write(done, outcome);
    }

    /** The ports are written first, since other files describe those that are then on disk. */
    @Override
    public void end(Outcome<Translation> last) {
        outputs.commit(last);
        for (Output port : batch.ports) {
            List<Diagnostic> said = port.takeDiagnostics();
            if (!said.isEmpty()) {
                last.attemptFor(port.owner(), own -> own.report(said));
            }
        }
        if (outputs.files.isRefused() || (ported == 0 && !settings.mirrors())) {
            return;
        }
        reportReplacedHeaders(last);
        if (ported > 0) {
            listener.wrotePorts(batch.result(), last);
        }
        PortStore store = inputs.store;
        if (store == null) {
            return;
        }
        reportOrphans(store, last);
        if (!onlyCompares && inputs.files.size() > 1) {
            outputs.files.sweep();
        }
    }

    /** Only a batch of whole directories knows every port that belongs in the output. */
    private void reportOrphans(PortStore store, Reporter reporter) {
        Path output = settings.output();
        if (output == null || !settings.mirrors() || !inputs.isWhole()) {
            return;
        }
        OrphanedPorts orphans = new OrphanedPorts(settings.directory().resolve(output));
        batch.failedFiles.forEach(source -> orphans.spare(source.relativePath()));
        inputs.skipped.forEach(source -> orphans.spare(source.relativePath()));
        for (Path orphan : orphans.find(inputs.searched, store, outputs.files, inputs.filesRead)) {
            reporter.report(List.of(OrphanedPorts.warning(output.resolve(orphan).toString())));
        }
    }

    private @Nullable Path targetOf(ShaderInput shader, Translation port) {
        Path output = settings.output();
        if (output == null || !settings.mirrors()) {
            return output;
        }
        return output.resolve(plan.nameOf(shader, port));
    }

    private void write(Ported done, Outcome<Translation> outcome) {
        Path target = done.target();
        Translation port = done.port();
        listener.addingPort(done.shader(), port, Optional.ofNullable(target), outcome);
        if (outcome.fault != null) {
            return;
        }
        if (target != null) {
            for (PortFile header : PortFile.headersOf(port)) {
                Path file = target.resolveSibling(header.name()).normalize();
                if (!header.text().equals(headers.put(file, header.text()))
                        && outputs.files.isFirstToBring(settings.directory().resolve(file), utf8(header.text()))) {
                    noteIfReplaced(file, header, port);
                    put(done, file, header.text(), header::sourceOf, outcome);
                }
            }
            put(done, target, port.text(), port::sourceOf, outcome);
        }
        ported++;
    }

    private void noteIfReplaced(Path file, PortFile header, Translation port) {
        PortStore store = inputs.store;
        Path directory = settings.directory();
        try {
            List<Path> sources =
                    port.includedFiles().stream().map(directory::resolve).toList();
            if (store != null && store.differsWithoutCause(directory.resolve(file), utf8(header.text()), sources)) {
                replacedHeaders.add(file);
            }
        } catch (InvalidPathException noFile) {
            // Nothing tells whether a header that is no file has changed.
        }
    }

    /** The ports that this run did not write may rely on what a header had before, such as a binding or {@code coherent}. */
    private void reportReplacedHeaders(Reporter reporter) {
        boolean failed = !batch.failedFiles.isEmpty();
        if (onlyCompares || (inputs.hasAllShaders() && !failed)) {
            return;
        }
        String remedy =
                failed ? "mend or skip the shaders that failed" : "list the shaders that share it in atomport.json";
        for (Path header : replacedHeaders) {
            reporter.report(List.of(Diagnostic.about(
                    settings.display(header),
                    Diagnostic.Severity.WARNING,
                    "header-replaced",
                    "this header's port changes though its source has not, and may no longer suit the ports of other runs; "
                            + remedy)));
        }
    }

    private void put(Ported done, Path file, String text, IntFunction<Optional<Location>> sourceOf, Reporter reporter) {
        Output output =
                outputs.claim(file, done.shader().file().name(), done.port().language());
        batch.ports.add(output);
        if (onlyCompares) {
            outputs.compare(output, utf8(text), reporter);
        } else {
            outputs.fill(output, utf8(text));
        }
        listener.addedFile(done.shader(), file, text, sourceOf, reporter);
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
