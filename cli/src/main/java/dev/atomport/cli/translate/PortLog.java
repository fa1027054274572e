package dev.atomport.cli.translate;

import dev.atomport.AtomportException;
import dev.atomport.Location;
import dev.atomport.PortListener;
import dev.atomport.Project;
import dev.atomport.ProjectFile;
import dev.atomport.ProjectResult;
import dev.atomport.ProjectShader;
import dev.atomport.Reporter;
import dev.atomport.ShaderResult;
import dev.atomport.Translation;
import dev.atomport.cli.batch.BatchLog;
import dev.atomport.cli.batch.Invocation;
import dev.atomport.cli.batch.ShaderBatch;
import dev.atomport.cli.report.SideBySide;
import dev.atomport.cli.usage.FlagValues;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Prints what becomes of each port, and adds the files that describe the ports. */
public final class PortLog extends BatchLog<Translation> implements PortListener {
    private final Invocation invocation;
    private final FlagValues flags;
    private final boolean prints;
    private final List<ProjectFile> sources;
    private final Depfile depfile;
    private final Project project;
    /** The ports, kept headers and source maps. */
    private final List<Path> written = new ArrayList<>();

    private final @Nullable ReflectionJson reflection;
    /** The port whose files are being added. It is reflected once the last of them is. */
    private @Nullable Translation port;

    private @Nullable Path target;

    public PortLog(ShaderBatch batch, Project project, Destination destination) {
        super(batch, project, batch.invocation().flags().has(TranslateFlags.CHECK) ? "up to date" : "ported");
        invocation = batch.invocation();
        flags = invocation.flags();
        prints = destination.path() == null;
        this.project = project;
        sources = project.files();
        depfile = new Depfile(invocation.directory());
        reflection = flags.has(TranslateFlags.REFLECT) ? new ReflectionJson() : null;
    }

    @Override
    protected void show(ShaderResult<Translation> result) {
        Translation made = result.value().orElse(null);
        add(
                result,
                made != null && prints && result.fault().isEmpty() ? made.text() : "",
                made == null
                        ? null
                        : SideBySide.of(result.shader().orElseThrow().source(), made));
    }

    @Override
    public void addingPort(ProjectShader shader, Translation made, Optional<Path> file, Reporter reporter) {
        port = made;
        target = file.orElse(null);
        if (target == null) {
            reflect(shader);
        } else if (flags.has(TranslateFlags.DEPFILE) && !flags.has(TranslateFlags.DEPFILE_TARGET)) {
            List<String> read = new ArrayList<>(made.includedFiles());
            invocation.configurationFiles().forEach(each -> read.add(invocation.display(each)));
            String source =
                    shader.file().path().isEmpty() ? null : shader.file().name();
            depfile.add(target.toString(), source, read, reporter);
        }
    }

    @Override
    public void addedFile(
            ProjectShader shader, Path file, String text, IntFunction<Optional<Location>> sourceOf, Reporter reporter) {
        written.add(file);
        if (flags.has(TranslateFlags.SOURCE_MAP)) {
            Path mapFile = sourceMapOf(file);
            written.add(mapFile);
            byte[] map = SourceMapJson.of(text, sourceOf, file, invocation.directory());
            put(mapFile, map, shader.file().name(), reporter);
        }
        if (file.equals(target)) {
            reflect(shader);
        }
    }

    public static Path sourceMapOf(Path port) {
        return port.resolveSibling(port.getFileName() + ".map");
    }

    private void reflect(ProjectShader shader) {
        if (reflection != null && port != null) {
            reflection.add(shader, target, port);
        }
    }

    @Override
    public void wrotePorts(ProjectResult result, Reporter reporter) {
        Path reflectionFile = invocation.path(TranslateFlags.REFLECT);
        Path dependencyFile = invocation.path(TranslateFlags.DEPFILE);
        if (reflectionFile == null && dependencyFile == null) {
            return;
        }
        boolean checks = flags.has(TranslateFlags.CHECK);
        KeptPorts kept = new KeptPorts(
                invocation.directory(), sources, result.unported(), checks ? List.of() : result.unwritten());
        if (reflection != null && reflectionFile != null) {
            byte[] json = reflection.bytes(kept, earlierText(reflectionFile, kept));
            put(reflectionFile, json, TranslateFlags.REFLECT.name(), reporter);
        }
        List<String> targets = flags.all(TranslateFlags.DEPFILE_TARGET);
        // After a failure the old rule stays: it found its target out of date, and will again.
        if (dependencyFile != null
                && !checks
                && (targets.isEmpty() || result.fault().isEmpty())) {
            String rules = targets.isEmpty()
                    ? depfile.text(kept, earlierText(dependencyFile, kept))
                    : depfile.oneRule(targets, BatchPrerequisites.of(invocation, project, written), reporter);
            put(dependencyFile, rules.getBytes(StandardCharsets.UTF_8), TranslateFlags.DEPFILE.name(), reporter);
        }
    }

    /** What a file holds before this batch replaces it, if any of that is to be kept. */
    private String earlierText(Path file, KeptPorts kept) {
        try {
            return kept.keepsAny() && Files.isRegularFile(file) && !Project.isStream(file)
                    ? new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
                    : "";
        } catch (IOException e) {
            throw AtomportException.cannot("read", invocation.display(file), e);
        }
    }

    private void put(Path file, byte[] content, String owner, Reporter reporter) {
        if (flags.has(TranslateFlags.CHECK)) {
            reporter.compare(file, content, owner);
        } else {
            reporter.write(file, content, owner);
        }
    }
}
