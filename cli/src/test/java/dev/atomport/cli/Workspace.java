package dev.atomport.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A scratch directory in which tests write files and run the command line. */
final class Workspace {
    static final String HLSL = """
            RWStructuredBuffer<uint> words : register(u0);

            // Toggles one bit per lane.
            [numthreads(8, 1, 1)]
            void main(uint3 id : SV_DispatchThreadID) {
                InterlockedXor(words[0], 1u << id.x);
            }
            """;
    static final String GLSL = """
            #version 450
            layout(local_size_x = 8) in;
            layout(binding = 0) buffer Words { uint words[]; };

            void main() {
                atomicXor(words[0], 1u << gl_GlobalInvocationID.x);
            }
            """;
    static final String BROKEN = """
            [numthreads(1, 1, 1)]
            void main() {
                missing = 1;
            }
            """;
    /** Ports with a warning, whose code is the translator's business. */
    static final String WARNS = "#warning mind the gap\n" + HLSL;

    final Path root;

    record Result(int exit, String out, String err) {
        Result expect(int expected) {
            assertEquals(expected, exit, err + out);
            return this;
        }

        Result saying(String text) {
            assertTrue(err.contains(text), () -> "no '" + text + "' in:\n" + err);
            return this;
        }
    }

    Workspace(Path root) {
        this.root = root;
    }

    Path write(String name, String text) {
        return write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    Path write(String name, byte[] bytes) {
        try {
            Files.createDirectories(root.resolve(name).getParent());
            return Files.write(root.resolve(name), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String read(String name) {
        try {
            return Files.readString(root.resolve(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The files below a directory, sorted, with slashes, less the bases of ports. */
    List<String> list(String directory) {
        Path start = root.resolve(directory);
        try (Stream<Path> files = Files.walk(start)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> start.relativize(file).toString().replace('\\', '/'))
                    .filter(name -> !name.contains(".atomport/"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Blanks separate the arguments. */
    Result run(String line) {
        return run(List.of(line.split(" ")), "", false);
    }

    Result run(List<String> args, String input, boolean terminal) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int exit = Main.run(
                args,
                root,
                new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
                new PrintStream(out, true, StandardCharsets.UTF_8),
                new PrintStream(err, true, StandardCharsets.UTF_8),
                terminal);
        return new Result(exit, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    static boolean installed(String program) {
        return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .anyMatch(directory -> Files.isExecutable(Path.of(directory, program)));
    }

    /** Runs another program here; its standard error is merged into its output. */
    Result start(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .directory(root.toFile())
                .redirectErrorStream(true)
                .start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Result(process.waitFor(), output, "");
    }
}
