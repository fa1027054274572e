package dev.atomport.internal.files;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.atomport.internal.source.HeldContents;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFilesTest {
    @TempDir
    Path root;

    @Test
    void namesThatDifferInCaseConflictOnlyWhereCaseIsIgnored() {
        List<Output> outputs = List.of(
                new Output(root.resolve("new/Sky.comp"), "a", null),
                new Output(root.resolve("NEW/sky.comp"), "b", null));
        assertEquals(List.of(), OutputCheck.run(outputs, List.of(), file -> false));
        assertEquals(
                "it is already written for a",
                OutputCheck.run(outputs, List.of(), file -> true).get(0).cause().getMessage());
    }

    @Test
    void theFileSystemIsAskedWhetherItIgnoresCase() throws IOException {
        Files.createFile(root.resolve("probe"));
        assertEquals(Files.exists(root.resolve("PROBE")), RealPaths.ignoresCase(root.resolve("new/a")));
    }

    @Test
    void whatDoesNotFitInMemoryComesBackFromDisk() throws IOException {
        try (HeldContents contents = new HeldContents(2)) {
            HeldContents.Content small = contents.hold(new byte[] {1, 2});
            HeldContents.Content first = contents.hold(new byte[] {3});
            HeldContents.Content second = contents.hold(new byte[] {4, 5, 6});
            assertArrayEquals(new byte[] {4, 5, 6}, second.bytes());
            assertArrayEquals(new byte[] {3}, first.bytes());
            assertArrayEquals(new byte[] {1, 2}, small.bytes());
        }
    }
}
