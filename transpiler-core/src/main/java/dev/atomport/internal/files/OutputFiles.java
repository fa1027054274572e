package dev.atomport.internal.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The files that one batch writes. No input is overwritten and no two different texts go to one place. Since a header
 * is known as an input only once a shader has read it, files that exist already are replaced at the end of the batch.
 */
public final class OutputFiles {
    private static final long MOST_BYTES_HELD = 128 << 20;

    private final Set<Path> inputs;
    private final Map<Path, Claim> claims = new HashMap<>();
    private final Map<Path, byte[]> replacements = new LinkedHashMap<>();
    private final Map<Path, IOException> failures = new LinkedHashMap<>();
    private final boolean dryRun;
    private long bytesHeld;

    private record Claim(String owner, @Nullable ByteBuffer sharedContent) {
        boolean shares(byte[] content) {
            return ByteBuffer.wrap(content).equals(sharedContent);
        }
    }

    /** The user's names for outputs cannot all be honoured. */
    public static final class Conflict extends IOException {
        private static final long serialVersionUID = 1L;

        Conflict(String message) {
            super(message);
        }

        public static Conflict with(String owner) {
            return new Conflict("it is already written for " + owner);
        }
    }

    /**
     * Prepares for a batch.
     *
     * @param inputs the files that it has read, a set which may grow until {@link #finish}
     * @param dryRun whether nothing is written, and {@link #write} only tells whether it would be
     */
    public OutputFiles(Set<Path> inputs, boolean dryRun) {
        this.inputs = inputs;
        this.dryRun = dryRun;
    }

    /**
     * Returns whether the file on disk differs from the content.
     *
     * @param owner the shader that the file comes from
     * @param shared whether other shaders may bring the same text for it
     */
    public boolean write(Path file, byte[] content, String owner, boolean shared) throws IOException {
        Claim earlier =
                claims.putIfAbsent(file.normalize(), new Claim(owner, shared ? ByteBuffer.wrap(content) : null));
        if (earlier != null) {
            if (shared && earlier.shares(content)) {
                return false;
            }
            throw Conflict.with(earlier.owner());
        }
        if (AtomicFiles.holds(file, content)) {
            return false;
        }
        if (dryRun) {
            return true;
        }
        if (!Files.isRegularFile(file)) {
            return AtomicFiles.write(file, content);
        }
        replacements.put(file, content);
        bytesHeld += content.length;
        if (bytesHeld > MOST_BYTES_HELD) {
            finish();
        }
        return true;
    }

    /** Replaces the files that existed, and returns those for which that failed. */
    public Map<Path, IOException> finish() {
        Set<Object> protectedFiles = new HashSet<>();
        for (Path input : replacements.isEmpty() ? Set.<Path>of() : inputs) {
            protectedFiles.add(identity(input));
        }
        for (Map.Entry<Path, byte[]> replacement : replacements.entrySet()) {
            try {
                if (protectedFiles.contains(identity(replacement.getKey()))) {
                    throw new Conflict("it is an input; choose another place for the output");
                }
                AtomicFiles.write(replacement.getKey(), replacement.getValue());
            } catch (IOException e) {
                failures.put(replacement.getKey(), e);
            }
        }
        replacements.clear();
        bytesHeld = 0;
        return failures;
    }

    /** The shader that a file was written for. */
    public String ownerOf(Path file) {
        return Objects.requireNonNull(claims.get(file.normalize())).owner();
    }

    /** Clears away the temporary files that a killed batch left in the directories written to. */
    public void sweep() {
        Set<Path> directories = new HashSet<>();
        for (Path file : dryRun ? Set.<Path>of() : claims.keySet()) {
            if (file.getParent() != null && directories.add(file.getParent())) {
                AtomicFiles.sweep(file.getParent());
            }
        }
    }

    /** The same for every name of one file. */
    private static Object identity(Path file) {
        try {
            Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
            return key != null ? key : file.toRealPath();
        } catch (IOException e) {
            return file;
        }
    }
}
