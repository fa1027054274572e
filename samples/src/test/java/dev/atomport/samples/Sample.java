package dev.atomport.samples;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.Stage;
import dev.atomport.cli.Main;
import dev.atomport.internal.compare.ReadShader;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.source.StageProperty;
import dev.atomport.internal.source.StageTable;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.resources.Pointers;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** A directory NAME with the shader NAME.EXT, its job.json, and its port NAME.port.EXT. */
record Sample(Path source) {
    private static final Path ROOT = Path.of("").toAbsolutePath();

    /** What a command did. */
    record Result(int exit, String out, String err) {}

    /** Those that the emulator runs, which have a job. */
    static List<Sample> all() {
        return withOrWithoutJob().stream()
                .filter(sample -> Files.exists(sample.job()))
                .toList();
    }

    static List<Sample> withOrWithoutJob() {
        List<Sample> samples = new ArrayList<>();
        for (Path directory : list(ROOT)) {
            if (Files.isDirectory(directory)
                    && !Set.of("src", "target", "code-base").contains(name(directory))
                    && !name(directory).startsWith(".")) {
                samples.add(new Sample(list(directory).stream()
                        .filter(file -> name(file).matches(name(directory) + "\\.[a-z]+"))
                        .findFirst()
                        .orElseThrow(() -> new AssertionError(directory + " holds no shader of its name"))));
            }
        }
        return samples;
    }

    static List<Sample> compute() {
        return all().stream()
                .filter(sample -> sample.read().shader().stage() == Stage.COMPUTE)
                .toList();
    }

    /** Those that need nothing which OpenGL lacks. */
    static List<Sample> portable() {
        return all().stream()
                .filter(sample -> sample.read().shader().declarations().stream().noneMatch(Pointers::isMemory))
                .filter(sample -> !StageProperty.MESH_PIPELINE.holdsFor(
                        sample.read().shader().stage()))
                .toList();
    }

    static List<Path> list(Path directory) {
        try (Stream<Path> files = Files.list(directory)) {
            return files.sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String name(Path file) {
        return String.valueOf(file.getFileName());
    }

    static String text(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Result atomport(Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int exit = Main.run(
                Stream.of(arguments).map(String::valueOf).toArray(String[]::new),
                ROOT,
                InputStream.nullInputStream(),
                new PrintStream(out, true, StandardCharsets.UTF_8),
                new PrintStream(err, true, StandardCharsets.UTF_8));
        return new Result(exit, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    /** The standard output of a command that must succeed. */
    static String succeed(Object... arguments) {
        Result result = atomport(arguments);
        assertEquals(0, result.exit(), result.err() + result.out());
        return result.out();
    }

    ReadShader read() {
        Diagnostics diagnostics = new Diagnostics();
        ReadShader shader = ReadShader.of(Source.of(name(source), text(source)), Options.defaults(), diagnostics);
        return Objects.requireNonNull(shader, () -> diagnostics.list().toString());
    }

    Path job() {
        return source.resolveSibling("job.json");
    }

    Path snapshot() {
        Shader shader = read().shader();
        String extension = shader.language() == Language.GLSL
                ? "hlsl"
                : StageTable.of(shader.stage()).glsl().extension();
        return source.resolveSibling(this + ".port." + extension);
    }

    @Override
    public String toString() {
        return name(source).substring(0, name(source).indexOf('.'));
    }
}
