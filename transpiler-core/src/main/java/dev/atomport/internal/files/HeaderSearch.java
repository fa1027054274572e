package dev.atomport.internal.files;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Finds the file that an {@code #include} names, forgiving what Windows forgives. */
public final class HeaderSearch {
    private HeaderSearch() {}

    /**
     * The header in its real directory, or null. A header that is itself a link keeps its name, since compilers look for
     * its own headers beside the link.
     */
    public static @Nullable Path find(String spelled, String includer, Path base, List<Path> directories)
            throws IOException {
        Path header = pathOrNull(base, spelled.replace('\\', '/'));
        if (header == null) {
            return null;
        }
        Path includingFile = pathOrNull(base, includer);
        Path beside = includingFile == null ? null : base.resolve(includingFile).getParent();
        List<Path> roots = new ArrayList<>();
        roots.add(beside == null ? base : beside);
        for (Path directory : directories) {
            roots.add(base.resolve(directory));
        }
        for (Path root : roots) {
            if (Files.isRegularFile(root.resolve(header))) {
                return inRealDirectory(root.resolve(header));
            }
        }
        for (Path root : roots) {
            Path found = ignoringCase(header.isAbsolute() ? header.getRoot() : root, header);
            if (found != null) {
                return inRealDirectory(found);
            }
        }
        return null;
    }

    private static @Nullable Path pathOrNull(Path base, String text) {
        try {
            return base.getFileSystem().getPath(text);
        } catch (InvalidPathException e) {
            return null;
        }
    }

    private static Path inRealDirectory(Path file) throws IOException {
        if (!Files.isSymbolicLink(file)) {
            return file.toRealPath();
        }
        return Objects.requireNonNull(file.getParent()).toRealPath().resolve(file.getFileName());
    }

    private static @Nullable Path ignoringCase(Path root, Path header) throws IOException {
        Path at = root;
        for (Path part : header) {
            at = Files.exists(at.resolve(part)) ? at.resolve(part) : entryIgnoringCase(at, part.toString());
            if (at == null) {
                return null;
            }
        }
        return Files.isRegularFile(at) ? at : null;
    }

    private static @Nullable Path entryIgnoringCase(Path directory, String name) throws IOException {
        if (!Files.isDirectory(directory) || !Files.isReadable(directory)) {
            return null;
        }
        Set<Path> matches = new TreeSet<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(directory)) {
            for (Path entry : entries) {
                if (entry.getFileName().toString().equalsIgnoreCase(name)) {
                    matches.add(entry);
                }
            }
        }
        if (matches.size() > 1) {
            throw new IOException("several files differ from it only in letter case: " + matches);
        }
        return matches.isEmpty() ? null : matches.iterator().next();
    }
}
