package dev.atomport.maven;

import dev.atomport.AtomportException;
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
import dev.atomport.WarningPolicy;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.maven.plugin.logging.Log;

/** Brings the ports of a tree up to date, under the names that the command line gives them. */
final class TreePorter implements PortListener {
    private static final String ORPHANED = "orphaned-port";

    private final Path root;
    private final Project project;
    private final BuildRecord record;
    private final boolean showsOrphans;
    private final Log log;
    /** The ports of the file that is being finished. */
    private final List<Path> written = new ArrayList<>();

    private final List<Ported> done = new ArrayList<>();
    private int current;
    private int failed;

    private record Ported(ProjectFile file, List<Path> read, List<Path> written) {}

    private TreePorter(Path root, Project project, BuildRecord record, boolean showsOrphans, Log log) {
        this.root = root;
        this.project = project;
        this.record = record;
        this.showsOrphans = showsOrphans;
        this.log = log;
    }

    /**
     * Returns how many sources failed.
     *
     * @param tree has the options and the output directory, and its files start from the root
     */
    static int run(
            Path root, Project.Builder tree, boolean failOnWarning, List<String> silenced, BuildRecord record, Log log)
            throws IOException {
        // The build's own record tells the orphans, and a tree may be empty.
        WarningPolicy policy =
                WarningPolicy.of(failOnWarning, silenced).silencing(ORPHANED).silencing("no-shaders");
        try {
            Project project = tree.add(".")
                    .store(record.portStore())
                    .warnings(policy)
                    .threads(1)
                    .build();
            return new TreePorter(root, project, record, !silenced.contains(ORPHANED), log).portAll();
        } catch (AtomportException | UncheckedIOException e) {
            if (e.getCause() instanceof IOException cause) {
                throw cause;
            }
            throw e;
        }
    }

    private int portAll() throws IOException {
        ProjectResult result = project.write(this);
        AtomportException failure = result.failure().orElse(null);
        if (failure != null) {
            throw new IOException(failure.getMessage().replaceFirst("^cannot write ", ""), failure.getCause());
        }
        int ported = 0;
        for (Ported each : done) {
            record.add(each.file().relativePath(), project.fingerprint(each.file()), each.read(), each.written());
            ported += each.written().size();
        }
        removeOrphans(result);
        record.save();
        log.info(ported + " ported, " + current + " up to date, " + failed + " failed");
        return failed;
    }

    /** Each of them is about a file or directory that cannot be read. */
    @Override
    public void started(List<Diagnostic> diagnostics) {
        for (Diagnostic unusable : diagnostics) {
            String name = unusable.location().file();
            String reason = unusable.message().substring(unusable.message().indexOf(':'));
            log.error("cannot read " + root + File.separator + name + reason);
            record.addFailedBelow(name);
            failed++;
        }
    }

    @Override
    public Optional<List<Path>> currentPorts(ProjectFile file) {
        Path source = file.relativePath();
        try {
            if (!record.keepIfCurrent(source, project.fingerprint(file))) {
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
        written.add(root.resolve(file.orElseThrow()));
    }

    @Override
    public void finished(ProjectFile file, List<ShaderResult<Translation>> results) {
        for (ShaderResult<Translation> result : results) {
            if (result.failure().isPresent()) {
                throw result.failure().orElseThrow();
            }
            result.diagnostics().forEach(this::report);
        }
        if (results.stream().anyMatch(result -> result.fault().isPresent())) {
            record.addFailed(file.relativePath());
            failed++;
        } else {
            results.get(0)
                    .shader()
                    .ifPresent(shader -> done.add(new Ported(file, shader.dependencies(), List.copyOf(written))));
        }
        written.clear();
    }

    /** A port whose source is gone must not get into the jar. One that was edited, or is now read, is somebody's work. */
    private void removeOrphans(ProjectResult result) throws IOException {
        for (Path orphan : result.unused(record.orphans())) {
            if (!Files.exists(orphan)) {
                continue;
            }
            if (record.isUnedited(orphan)) {
                Files.delete(orphan);
                log.info("deleted " + orphan + ", which no source gives any more");
            } else if (showsOrphans) {
                report(Diagnostic.about(
                        orphan.toString(),
                        Diagnostic.Severity.WARNING,
                        ORPHANED,
                        "no source gives this file any more; delete it if it is a stale port"));
            }
        }
    }

    /** Logs in the form of Maven's compiler plugin, which IDEs follow. */
    private void report(Diagnostic diagnostic) {
        StringBuilder text =
                new StringBuilder(place(diagnostic.location()) + diagnostic.message() + " [" + diagnostic.code() + "]");
        diagnostic.related().forEach(related -> text.append("\n  " + place(related.location()) + related.message()));
        switch (diagnostic.severity()) {
            case ERROR -> log.error(text);
            case WARNING -> log.warn(text);
            case NOTE -> log.info(text);
        }
    }

    private String place(Location at) {
        boolean absolute = new File(at.file()).isAbsolute();
        return new File(absolute ? null : root.toFile(), at.file()) + ":[" + Math.max(1, at.line()) + ","
                + Math.max(1, at.column()) + "] ";
    }
}
