package dev.atomport.features;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Users name diagnostics by their codes, in {@code -Wno-} flags and in scripts, so a released code is never withdrawn. */
class ReleasedCodesTest {
    private static final Pattern ENTRY = Pattern.compile("\\b(?:error|warning|note)\\(\\s*\"([a-z0-9-]+)\",");

    @Test
    void everyReleasedCodeIsInACatalogue() throws IOException {
        Set<String> missing = new TreeSet<>(Files.readAllLines(Path.of("src/test/resources/released-codes.txt")));
        for (String module : List.of("transpiler-core", "validation")) {
            try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/java"))) {
                files.filter(Files::isRegularFile)
                        .flatMap(file -> ENTRY.matcher(Feature.read(file)).results())
                        .forEach(entry -> missing.remove(entry.group(1)));
            }
        }
        assertEquals(Set.of(), missing);
    }
}
