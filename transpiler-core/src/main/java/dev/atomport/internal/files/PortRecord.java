package dev.atomport.internal.files;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collection;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Which files of a directory are ports, where ports lie among their sources. Nothing in a port tells it from a shader
 * that a person wrote, so the next run would take it for a source. A port that has been edited is a person's.
 *
 * <p>The file has a line with its version, and then for each port its SHA-256, a blank and its path from the directory.
 */
public final class PortRecord {
    private static final String NAME = ".atomport-ports";
    private static final String FIRST_LINE = "atomport ports, version 1";

    private final Path directory;
    /** By real paths. */
    private final Map<Path, String> digests = new TreeMap<>();

    private PortRecord(Path directory) {
        this.directory = RealPaths.of(directory);
    }

    /** The record of an output directory, less the ports that have changed or gone since; empty if it has none. */
    public static PortRecord of(Path directory) throws IOException {
        PortRecord record = new PortRecord(directory);
        if (!Files.isRegularFile(record.file())) {
            return record;
        }
        List<String> lines = Files.readAllLines(record.file());
        if (lines.isEmpty() || !lines.get(0).equals(FIRST_LINE)) {
            throw new IOException(NAME + " does not begin with '" + FIRST_LINE + "'");
        }
        for (String line : lines.subList(1, lines.size())) {
            int blank = line.indexOf(' ');
            try {
                Path port = RealPaths.of(record.directory.resolve(line.substring(blank + 1)));
                if (blank > 0 && digestOf(port).equals(line.substring(0, blank))) {
                    record.digests.put(port, line.substring(0, blank));
                }
            } catch (InvalidPathException e) {
                // No file here has that name, so it is no port.
            }
        }
        return record;
    }

    /** The SHA-256 of a file, in hexadecimal; empty if there is no such file. */
    private static String digestOf(Path file) throws IOException {
        try {
            return Files.isRegularFile(file)
                    ? HexFormat.of()
                            .formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file)))
                    : "";
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }

    public boolean isPort(Path file) {
        return !digests.isEmpty() && digests.containsKey(RealPaths.of(file));
    }

    /** Their real paths. */
    public Set<Path> ports() {
        return Collections.unmodifiableSet(digests.keySet());
    }

    /** Adds the ports that a run has written, and saves the record, if one is kept or the searched directories need one. */
    public void save(Collection<Output> ports, List<Path> searched) throws IOException {
        boolean needed = Files.exists(file());
        for (Path root : searched) {
            Path real = RealPaths.of(root);
            if (real.startsWith(directory)) {
                needed |= ports.stream().anyMatch(port -> port.realPath.startsWith(real));
            }
        }
        if (!needed) {
            return;
        }
        for (Output port : ports) {
            if (!port.changes) {
                digests.put(port.realPath, digestOf(port.realPath));
            }
        }
        StringBuilder text = new StringBuilder(FIRST_LINE).append('\n');
        digests.forEach((port, digest) -> text.append(digest)
                .append(' ')
                .append(directory.relativize(port).toString().replace(File.separatorChar, '/'))
                .append('\n'));
        AtomicFiles.write(file(), text.toString().getBytes(StandardCharsets.UTF_8));
    }

    public Path file() {
        return directory.resolve(NAME);
    }
}
