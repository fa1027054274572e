package dev.atomport.cli.batch;

import dev.atomport.SourceFiles;
import dev.atomport.cli.output.DiagnosticFormat;
import dev.atomport.cli.output.DiagnosticSink;
import dev.atomport.cli.usage.Flag;
import dev.atomport.cli.usage.FlagValues;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One run of a command. Nothing else of the process is used, so that many can run in one JVM.
 *
 * @param argumentFiles those that the flags were read from
 * @param directory what every relative path starts from
 * @param terminal whether a person watches standard error
 * @param unsaved lays an editor's texts over the files
 * @param log takes the diagnostics in place of standard error, for a program that runs the command
 */
public record Invocation(
        Settings settings,
        List<Path> argumentFiles,
        Path directory,
        InputStream in,
        PrintStream out,
        PrintStream err,
        boolean terminal,
        @Nullable UnaryOperator<SourceFiles> unsaved,
        @Nullable DiagnosticSink log) {
    /** Those of the configuration file, followed by those of the command line. */
    public FlagValues flags() {
        return settings.flags();
    }

    /** The configuration file and the lists of permutations. */
    public List<Path> configurationFiles() {
        return settings.files();
    }

    /** The same with those files read again. */
    public Invocation reread() {
        return new Invocation(settings.reread(), argumentFiles, directory, in, out, err, terminal, unsaved, log);
    }

    /** The form of the diagnostics on standard error. */
    public DiagnosticFormat shownFormat() {
        return flags().has(ShaderBatch.DIAGNOSTICS_FILE)
                ? DiagnosticFormat.TEXT
                : flags().choice(ShaderBatch.FORMAT, DiagnosticFormat.TEXT);
    }

    public boolean colour() {
        return terminal
                && Objects.requireNonNullElse(System.getenv("NO_COLOR"), "").isEmpty();
    }

    /** The file that a flag names, resolved; null without the flag. */
    public @Nullable Path path(Flag flag) {
        String value = flags().value(flag);
        return value == null ? null : directory.resolve(value);
    }

    /** A path as short as it can be written from the working directory. */
    public String display(Path file) {
        return normalName(file, directory);
    }

    /** The same, with a dot for the working directory itself. */
    static String display(Path file, Path directory) {
        return file.equals(directory) ? "." : normalName(file, directory);
    }

    private static String normalName(Path file, Path directory) {
        Path normal = directory.resolve(file).normalize();
        return (normal.startsWith(directory) && !normal.equals(directory) ? directory.relativize(normal) : normal)
                .toString();
    }

    /** An absolute path with its links followed, as far as they lead to anything. */
    public static Path realPath(Path file) {
        try {
            return file.toFile().getCanonicalFile().toPath();
        } catch (IOException e) {
            return file.normalize();
        }
    }
}
