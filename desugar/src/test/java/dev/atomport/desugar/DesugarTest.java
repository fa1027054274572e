package dev.atomport.desugar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DesugarTest {
    @TempDir
    Path folder;

    private Path classes;

    @BeforeEach
    void desugarTheSpecimen() throws IOException, URISyntaxException {
        classes = Files.createDirectories(folder.resolve("dev/atomport/desugar"));
        for (Path file : filesIn(
                Path.of(Specimen.class.getResource("Specimen.class").toURI()).getParent())) {
            if (file.getFileName().toString().startsWith("Specimen")) {
                Files.copy(file, classes.resolve(file.getFileName()));
            }
        }
        desugar();
    }

    @Test
    void resultsAreThoseOfTheJvmsOwnLinking() throws IOException, ReflectiveOperationException {
        assertEquals(new Specimen().get(), results());
    }

    @Test
    void noLambdaIsLeftToLink() throws IOException {
        for (Path file : filesIn(classes)) {
            assertFalse(
                    Files.readString(file, StandardCharsets.ISO_8859_1).contains("LambdaMetafactory"), file.toString());
        }
    }

    @Test
    void aSecondRunChangesNothing() throws IOException, ReflectiveOperationException {
        List<Path> before = filesIn(classes);
        desugar();
        assertEquals(before, filesIn(classes));
        assertEquals(new Specimen().get(), results());
    }

    @Test
    void theClassesOfDeletedCodeGo() throws IOException {
        Files.delete(classes.resolve("Specimen.class"));
        desugar();
        assertEquals(
                List.of(),
                filesIn(classes).stream()
                        .filter(file -> file.toString().contains("Closure"))
                        .toList());
    }

    private void desugar() throws IOException {
        Desugar.main(new String[] {folder.toString()});
    }

    private Object results() throws IOException, ReflectiveOperationException {
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, null)) {
            return ((Supplier<?>) loader.loadClass(Specimen.class.getName())
                            .getConstructor()
                            .newInstance())
                    .get();
        }
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }
}
