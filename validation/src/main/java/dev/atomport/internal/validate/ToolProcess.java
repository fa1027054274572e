package dev.atomport.internal.validate;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** Runs an installed compiler on a text, in a directory of its own and within a time limit. */
final class ToolProcess {
    private static final int MOST_LOG_BYTES = 1 << 20;

    /** The file that a compiler is asked to write. */
    static final String OUTPUT = "shader.bin";

    /**
     * How a compiler ended, and what it printed.
     *
     * @param answered whether it left anything in {@link #OUTPUT}
     */
    record Exit(int status, String log, boolean answered) {}

    private ToolProcess() {}

    /** The program of this name on the environment's {@code PATH}. */
    static Optional<Path> find(String name, Map<String, String> environment) {
        String path = environment.getOrDefault("PATH", environment.getOrDefault("Path", ""));
        for (String directory : path.split(File.pathSeparator, -1)) {
            for (String file : List.of(name, name + ".exe")) {
                Optional<Path> program =
                        directory.isEmpty() ? Optional.empty() : program(directory + File.separator + file);
                if (program.isPresent()) {
                    return program;
                }
            }
        }
        return Optional.empty();
    }

    static Optional<Path> program(String file) {
        try {
            Path path = Path.of(file).toAbsolutePath();
            return Files.isRegularFile(path) && Files.isExecutable(path) ? Optional.of(path) : Optional.empty();
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** Runs the program where the text lies under {@code fileName}. */
    static Exit run(Path program, List<String> arguments, String fileName, String text, Duration timeout) {
        try {
            Path directory = Files.createTempDirectory("atomport");
            try {
                Files.write(directory.resolve(fileName), text.getBytes(StandardCharsets.UTF_8));
                return runIn(directory, program, arguments, timeout);
            } finally {
                delete(directory);
            }
        } catch (IOException e) {
            throw new ToolException("cannot run " + program + ": " + e.getMessage(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ToolException("validation was interrupted", e);
        }
    }

    private static Exit runIn(Path directory, Path program, List<String> arguments, Duration timeout)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(program.toString()));
        command.addAll(arguments);
        Path log = directory.resolve("log");
        Process process = new ProcessBuilder(command)
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            process.getOutputStream().close();
            if (!process.waitFor(timeout.toMillis(), TimeUnit.MILLISECONDS)) {
                throw new ToolException(program + " did not finish within " + timeout.toSeconds() + " s");
            }
        } finally {
            if (process.isAlive()) {
                process.descendants().forEach(ProcessHandle::destroyForcibly);
                process.destroyForcibly().waitFor();
            }
        }
        try (var printed = Files.newInputStream(log)) {
            return new Exit(
                    process.exitValue(),
                    new String(printed.readNBytes(MOST_LOG_BYTES), StandardCharsets.UTF_8),
                    directory.resolve(OUTPUT).toFile().length() > 0);
        }
    }

    private static void delete(Path directory) throws IOException {
        try (var files = Files.walk(directory)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
