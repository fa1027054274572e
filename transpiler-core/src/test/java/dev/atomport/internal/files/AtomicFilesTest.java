package dev.atomport.internal.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFilesTest {
    private static final byte[] NEW = "new".getBytes(StandardCharsets.UTF_8);

    @TempDir
    Path root;

    @Test
    void aFileIsReplacedNotWrittenInto() throws IOException {
        Path file = Files.writeString(root.resolve("a"), "old");
        Path reader = Files.createLink(root.resolve("same"), file);
        assertTrue(AtomicFiles.write(file, NEW));
        assertEquals("old", Files.readString(reader));
        assertEquals("new", Files.readString(file));
        assertFalse(AtomicFiles.write(file, NEW));
        assertEquals(2, root.toFile().list().length);
    }

    @Test
    void linksAndPermissionsSurvive() throws IOException {
        assumeTrue(root.getFileSystem().supportedFileAttributeViews().contains("posix"), "no POSIX permissions here");
        Path file = Files.setPosixFilePermissions(
                Files.writeString(root.resolve("a"), "old"), PosixFilePermissions.fromString("rw-r-----"));
        AtomicFiles.write(Files.createSymbolicLink(root.resolve("link"), file), NEW);
        assertEquals("new", Files.readString(file));
        assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    }

    @Test
    void aFailedRenameLeavesNothingBehind() {
        assertThrows(IOException.class, () -> AtomicFiles.write(root.resolve("n".repeat(1000)), NEW));
        assertEquals(0, root.toFile().list().length);
    }

    @Test
    void onlyAbandonedTemporaryFilesAreSwept() throws IOException {
        for (String name : List.of(".atomport-1.tmp", "users.tmp")) {
            Files.setLastModifiedTime(Files.createFile(root.resolve(name)), FileTime.fromMillis(1000));
        }
        Files.createFile(root.resolve(".atomport-2.tmp"));
        AtomicFiles.sweep(root);
        assertEquals(
                Set.of(".atomport-2.tmp", "users.tmp"), Set.of(root.toFile().list()));
    }
}
