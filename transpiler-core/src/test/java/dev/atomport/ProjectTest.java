package dev.atomport;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a Java program can ask of a project and the command line does not. */
class ProjectTest {
    private static final String KERNEL = """
            RWStructuredBuffer<uint> words : register(u0);
            [numthreads(1, 1, 1)]
            void main() { words[0] = 1; }
            """;

    @TempDir
    Path root;

    private Project.Builder tree() throws IOException {
        Files.createDirectories(root.resolve("in"));
        Files.writeString(root.resolve("in/a.hlsl"), KERNEL);
        return Project.builder(SourceFiles.in(root)).add("in").outputDirectory(Path.of("out"));
    }

    private static List<String> codes(ProjectResult result) {
        return result.diagnostics().stream().map(Diagnostic::code).toList();
    }

    @Test
    void withoutAListenerTheResultHasEveryDiagnostic() throws IOException {
        Project.Builder tree = tree();
        Files.writeString(root.resolve("in/broken.hlsl"), KERNEL.replace("= 1", "= missing"));
        Files.writeString(root.resolve("in/header.hlsl"), "uint twice(uint x) { return 2 * x; }");
        ProjectResult result = tree.build().write();
        assertEquals(List.of(1, 1, 1), List.of(result.succeeded(), result.failed(), result.passedOver()));
        assertEquals(Optional.of(Fault.SHADER), result.fault());
        assertEquals(
                List.of(Path.of("in/broken.hlsl").toString()),
                result.diagnostics().stream()
                        .map(each -> each.location().file())
                        .toList());
        assertEquals(
                Set.of("a.comp", ".atomport"),
                Set.of(root.resolve("out").toFile().list()));
    }

    @Test
    void oneProjectCanBeComparedAndThenWritten() throws IOException {
        Project project = tree().build();
        PortListener quiet = (file, results) -> {};
        assertEquals(List.of(root.resolve("out/a.comp")), project.compare(quiet).unwritten());
        assertFalse(Files.exists(root.resolve("out")));
        assertEquals(List.of(), codes(project.write()));
        assertEquals(Optional.empty(), project.compare(quiet).fault());
    }

    @Test
    void eachStreamIsAShaderAndCanBeTakenTwice() {
        Project project = Project.builder(SourceFiles.in(root))
                .add(new ByteArrayInputStream(KERNEL.getBytes(StandardCharsets.UTF_8)), "a.hlsl")
                .add(new ByteArrayInputStream(KERNEL.getBytes(StandardCharsets.UTF_8)), "b.hlsl")
                .outputDirectory(Path.of("out"))
                .build();
        assertEquals(2, project.write().succeeded());
        assertEquals(2, project.write().succeeded());
    }

    @Test
    void aTaskCannotReplaceAnInput() throws IOException {
        ProjectResult result = tree().build()
                .forEach(
                        (shader, reporter) -> {
                            reporter.write(Path.of("in/a.hlsl"), new byte[1], "a task");
                            return shader.label();
                        },
                        (file, results) -> {});
        assertTrue(result.refused());
        assertEquals(List.of("cannot-write"), codes(result));
        assertEquals(KERNEL, Files.readString(root.resolve("in/a.hlsl")));
    }
}
