package dev.atomport.cli.lsp;

import dev.atomport.Atomport;
import dev.atomport.AtomportException;
import dev.atomport.Diagnostic;
import dev.atomport.Inspection;
import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Project;
import dev.atomport.ProjectShader;
import dev.atomport.ShaderResult;
import dev.atomport.Source;
import dev.atomport.SourceFiles;
import dev.atomport.Translation;
import dev.atomport.cli.batch.Invocation;
import dev.atomport.cli.batch.ShaderBatch;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One reading of a shader's file: a port for each of its entry points, and what they had to say. */
final class Analysis {
    record Entry(ProjectShader shader, Translation port) {}

    final Path file;
    final List<Entry> entries = new ArrayList<>();
    final Set<Diagnostic> diagnostics = new LinkedHashSet<>();
    /** The real paths of the files whose change, or appearance, outdates it. */
    final Set<Path> dependencies = new HashSet<>();

    final boolean allEntries;
    /** Those of the whole file; the defaults if the configuration cannot be read. */
    Options options = Options.defaults();

    private final Runs runs;
    private @Nullable Inspection inspection;

    private Analysis(Runs runs, Path file, boolean allEntries) {
        this.runs = runs;
        this.file = file;
        this.allEntries = allEntries;
    }

    /** With {@code orPiece}, a file without an entry point is ported as a piece, and otherwise fails. */
    static Analysis of(Runs runs, Path file, UnaryOperator<SourceFiles> texts, boolean orPiece) {
        Analysis single = new Analysis(runs, file, false).read(texts, orPiece);
        return single.says("several-entry-points") ? new Analysis(runs, file, true).read(texts, orPiece) : single;
    }

    private Analysis read(UnaryOperator<SourceFiles> texts, boolean orPiece) {
        try {
            ShaderBatch batch = runs.translating(file, allEntries, texts);
            options = batch.optionsOf(file);
            Project project = batch.project(List.of(file.toString()));
            for (ShaderResult<Entry> result : Runs.results(project, (shader, reporter) -> {
                // Only a project links the entry points of one file.
                Translation port = orPiece || allEntries
                        ? project.translate(shader)
                        : Atomport.translate(shader.source(), shader.options());
                reporter.report(port.diagnostics());
                return new Entry(shader, port);
            })) {
                result.value().ifPresent(entries::add);
                diagnostics.addAll(result.diagnostics());
            }
            project.dependencies().forEach(read -> dependencies.add(Invocation.realPath(read)));
        } catch (AtomportException failure) {
            diagnostics.add(
                    Diagnostic.about(file.toString(), Diagnostic.Severity.ERROR, failure.code(), failure.getMessage()));
        }
        return this;
    }

    boolean says(String code) {
        return diagnostics.stream().anyMatch(found -> found.code().equals(code));
    }

    boolean succeeded() {
        return !entries.isEmpty()
                && entries.stream().allMatch(entry -> entry.port().succeeded());
    }

    Optional<Language> language() {
        return entries.stream().findFirst().map(entry -> entry.port().language().other());
    }

    /** What this reading calls a file; nothing if it did not read it. */
    Optional<String> nameOf(Path realPath) {
        for (Entry entry : entries) {
            List<String> names = new ArrayList<>(List.of(entry.shader().source().name()));
            names.addAll(entry.port().includedFiles());
            for (String name : names) {
                if (runs.realPath(name).equals(realPath)) {
                    return Optional.of(name);
                }
            }
        }
        return Optional.empty();
    }

    /** That of the first entry point, which is made when it is first needed: most edits need none. */
    @Nullable
    Inspection inspection() {
        if (inspection == null && !entries.isEmpty()) {
            Source source = entries.get(0).shader().source();
            Options.Builder read = entries.get(0).shader().options().toBuilder();
            language().ifPresent(read::language);
            inspection = Atomport.inspect(source, read.build());
        }
        return inspection;
    }
}
