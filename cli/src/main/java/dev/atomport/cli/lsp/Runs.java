package dev.atomport.cli.lsp;

import dev.atomport.Project;
import dev.atomport.ProjectListener;
import dev.atomport.ShaderResult;
import dev.atomport.SourceFiles;
import dev.atomport.cli.batch.Invocation;
import dev.atomport.cli.batch.Settings;
import dev.atomport.cli.batch.ShaderBatch;
import dev.atomport.cli.batch.ShaderFlags;
import dev.atomport.cli.output.DiagnosticSink;
import dev.atomport.cli.translate.TranslateFlags;
import dev.atomport.cli.usage.ExitCode;
import dev.atomport.cli.usage.Flag;
import dev.atomport.cli.usage.FlagValues;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Sets a file up as the command line would, so that the editor and the build read it alike.
 *
 * @param directory what the names of sources start from
 */
record Runs(Path directory, Map<String, List<Flag>> flags, BiFunction<String, Invocation, ExitCode> commands) {
    /** The batch of {@code atomport translate FILE -o -}. */
    ShaderBatch translating(Path file, boolean allEntries, UnaryOperator<SourceFiles> texts) {
        FlagValues given = FlagValues.NONE.with(TranslateFlags.OUTPUT, "-");
        return new ShaderBatch(
                invocation("translate", given, file, allEntries, texts, OutputStream.nullOutputStream(), null));
    }

    Invocation invocation(
            String command,
            FlagValues given,
            Path file,
            boolean allEntries,
            UnaryOperator<SourceFiles> texts,
            OutputStream out,
            @Nullable DiagnosticSink log) {
        FlagValues line =
                (allEntries ? given.with(ShaderFlags.ALL_ENTRIES, "") : given).withOperands(List.of(file.toString()));
        return new Invocation(
                new Settings(command, line, directory, () -> flags),
                List.of(),
                directory,
                InputStream.nullInputStream(),
                new PrintStream(out, true, StandardCharsets.UTF_8),
                new PrintStream(OutputStream.nullOutputStream(), true, StandardCharsets.UTF_8),
                false,
                texts,
                log);
    }

    /** The results of a task on each shader, in order. */
    static <T> List<ShaderResult<T>> results(Project project, Project.Task<T> task) {
        List<ShaderResult<T>> all = new ArrayList<>();
        ProjectListener<T> listener = (file, results) -> all.addAll(results);
        project.forEach(task, listener);
        return all;
    }

    /** The file that a source or a location names. */
    Path realPath(String name) {
        try {
            return Invocation.realPath(directory.resolve(name));
        } catch (InvalidPathException e) {
            // A #line may say anything.
            return directory;
        }
    }
}
