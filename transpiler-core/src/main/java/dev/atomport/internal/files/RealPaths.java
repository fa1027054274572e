package dev.atomport.internal.files;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Tells which file a path leads to, also where that file or its directory is yet to be made. */
public final class RealPaths {
    private static final int MOST_LINKS = 40;

    private RealPaths() {}

    /** The absolute path without links and dots. A link that leads nowhere is followed too, and one in a loop stays. */
    public static Path of(Path file) {
        return of(file.toAbsolutePath(), new int[] {MOST_LINKS});
    }

    private static Path of(Path file, int[] linksLeft) {
        try {
            Path parent = file.getParent();
            if (parent == null || Files.exists(file)) {
                return file.toRealPath();
            }
            Path place = of(parent, linksLeft).resolve(file.getFileName()).normalize();
            if (Files.isSymbolicLink(place) && linksLeft[0]-- > 0) {
                return of(place.resolveSibling(Files.readSymbolicLink(place)), linksLeft);
            }
            return place;
        } catch (IOException e) {
            return file.normalize();
        }
    }

    /** What all names of a regular file have in common, hard links too; null for anything else. */
    static @Nullable Object identity(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            if (!attributes.isRegularFile()) {
                return null;
            }
            return attributes.fileKey() != null ? attributes.fileKey() : file.toRealPath();
        } catch (IOException e) {
            return null;
        }
    }

    /** The open file that a name such as {@code /dev/stdout} stands for, as {@code /dev/fd/1} or its like; or null. */
    static @Nullable Path descriptor(Path file) {
        Path at = file.toAbsolutePath();
        try {
            for (int links = 0; links < MOST_LINKS; links++) {
                Path parent = at.getParent();
                if (parent == null) {
                    return null;
                } else if (parent.endsWith("fd")
                        && (of(parent).startsWith("/proc") || of(parent).startsWith("/dev"))) {
                    return at;
                } else if (!Files.isSymbolicLink(at)) {
                    return null;
                }
                at = at.resolveSibling(Files.readSymbolicLink(at));
            }
            return null;
        } catch (IOException e) {
            return null;
        }
    }

    /** Whether it is a device, a pipe or an open file: something that is written to, and never replaced or read back. */
    public static boolean isStream(Path file) {
        return descriptor(file) != null
                || (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file));
    }

    /** Whether names beside this file ignore letter case, as the nearest existing name with letters in it shows. */
    static boolean ignoresCase(Path file) {
        for (Path directory = file.getParent(); directory != null; directory = directory.getParent()) {
            try (DirectoryStream<Path> entries = Files.newDirectoryStream(directory)) {
                for (Path entry : entries) {
                    String name = entry.getFileName().toString();
                    String lower = name.toLowerCase(Locale.ROOT);
                    String other = lower.equals(name) ? name.toUpperCase(Locale.ROOT) : lower;
                    if (!other.equals(name) && !Files.isSymbolicLink(entry)) {
                        Path twin = directory.resolve(other);
                        return Files.exists(twin, LinkOption.NOFOLLOW_LINKS)
                                && !Files.isSymbolicLink(twin)
                                && Files.isSameFile(entry, twin);
                    }
                }
            } catch (IOException | InvalidPathException e) {
                // The directory is yet to be made, and will be like the one that holds it.
            }
        }
        return false;
    }
}
