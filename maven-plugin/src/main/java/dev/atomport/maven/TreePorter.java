package dev.atomport.maven;

import dev.atomport.Diagnostic;
import dev.atomport.Location;
import dev.atomport.PortListener;
import dev.atomport.Project;
import dev.atomport.ProjectFile;
import dev.atomport.ProjectResult;
import dev.atomport.ProjectShader;
import dev.atomport.Reporter;
import dev.atomport.ShaderResult;
import dev.atomport.Translation;
import dev.atomport.cli.batch.Invocation;
import dev.atomport.cli.batch.ShaderBatch;
import dev.atomport.cli.batch.ShaderFlags;
import dev.atomport.cli.translate.Destination;
import dev.atomport.cli.translate.PortLog;
import dev.atomport.cli.translate.TranslateFlags;
import dev.atomport.cli.usage.ExitCode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Runs {@code translate} as a build needs it: on the shaders that have changed, and deleting the ports of those that are gone. */
final class TreePorter implements PortListener {
    private final Invocation invocation;
    private final Project project;
    private final PortLog ports;
    private final BuildRecord record;
    private final boolean incremental;
    private final Map<ProjectFile, List<Path>> read = new LinkedHashMap<>();
    /** The ports, kept headers and source maps, by the name of their source. */
    private final Map<String, List<Path>> written = new HashMap<>();

    private int current;

    private TreePorter(Invocation invocation, Project project, PortLog ports, BuildRecord record) {
        this.invocation = invocation;
        this.project = project;
        this.ports = ports;
        this.record = record;
        // Each of these is made from all ports.
        incremental = Stream.of(
                        ShaderFlags.KEEP_INCLUDES,
                        ShaderBatch.REPORT,
                        ShaderBatch.DIAGNOSTICS_FILE,
                        TranslateFlags.REFLECT,
                        TranslateFlags.DEPFILE)
                .noneMatch(invocation.flags()::has);
    }

    static ExitCode run(ShaderBatch batch, BuildRecord record, OrphanRemover orphans, MavenLog log) throws IOException {
        Destination destination = Destination.of(batch.invocation());
        Project project = destination.projectOf(batch);
        try (PortLog ports = new PortLog(batch, project, destination)) {
            TreePorter porter = new TreePorter(batch.invocation(), project, ports, record);
            ProjectResult result = project.write(porter);
            ExitCode exit = ports.end(result, "");
            if (result.failure().isEmpty()) {
                int ported = porter.recordPorts(result);
                orphans.remove(result.unused(record.orphans()), record);
                record.save();
                log.info(ported + " ported, " + porter.current + " up to date, " + result.failed() + " failed");
            }
            return exit;
        }
    }

    /** Returns how many files were made. */
    private int recordPorts(ProjectResult result) throws IOException {
        List<Path> unwritten =
                result.unwritten().stream().map(invocation.directory()::resolve).toList();
        int ported = 0;
        for (Map.Entry<ProjectFile, List<Path>> each : read.entrySet()) {
            ProjectFile file = each.getKey();
            List<Path> own = written.getOrDefault(file.name(), List.of());
            // With kept headers, a shader can fail after it has been told of.
            boolean failedLate =
                    own.isEmpty() ? !result.unported().contains(file) : !Collections.disjoint(own, unwritten);
            if (failedLate) {
                record.addFailed(Path.of(file.name()));
            } else {
                record.add(Path.of(file.name()), project.fingerprint(file), each.getValue(), own);
                ported += own.size();
            }
        }
        return ported;
    }

    @Override
    public void started(List<Diagnostic> diagnostics) {
        ports.started(diagnostics);
        for (Diagnostic found : diagnostics) {
            // An error is about a file or directory that cannot be read.
            if (found.severity() == Diagnostic.Severity.ERROR) {
                record.addFailedBelow(found.location().file());
            }
        }
    }

    @Override
    public Optional<List<Path>> currentPorts(ProjectFile file) {
        Path source = Path.of(file.name());
        try {
            if (!incremental || !record.keepIfCurrent(source, project.fingerprint(file))) {
                return Optional.empty();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        record.readFor(source).forEach(project::protect);
        current += record.writtenFor(source).size();
        return Optional.of(record.writtenFor(source));
    }

    @Override
    public void addingPort(ProjectShader shader, Translation port, Optional<Path> file, Reporter reporter) {
        ports.addingPort(shader, port, file, reporter);
    }

    @Override
    public void addedFile(
            ProjectShader shader, Path file, String text, IntFunction<Optional<Location>> sourceOf, Reporter reporter) {
        ports.addedFile(shader, file, text, sourceOf, reporter);
        List<Path> own = written.computeIfAbsent(shader.file().name(), name -> new ArrayList<>());
        own.add(invocation.directory().resolve(file));
        if (invocation.flags().has(TranslateFlags.SOURCE_MAP)) {
            own.add(invocation.directory().resolve(PortLog.sourceMapOf(file)));
        }
    }

    @Override
    public void finished(ProjectFile file, List<ShaderResult<Translation>> results) {
        ports.finished(file, results);
        List<Path> dependencies = results.stream()
                .flatMap(result -> result.shader().stream())
                .flatMap(shader -> shader.dependencies().stream())
                .distinct()
                .toList();
        if (results.stream().anyMatch(result -> result.fault().isPresent())) {
            record.addFailed(Path.of(file.name()));
        } else if (!dependencies.isEmpty()) {
            read.put(file, dependencies);
        }
    }

    @Override
    public void wrotePorts(ProjectResult result, Reporter reporter) {
        ports.wrotePorts(result, reporter);
    }

    @Override
    public void ended(ProjectResult result, Reporter reporter) {
        ports.ended(result, reporter);
    }
}
