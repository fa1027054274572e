package dev.atomport.internal.files;

import dev.atomport.Language;
import dev.atomport.Source;
import dev.atomport.internal.preprocess.HeaderFinder;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds the file that an {@code #include} names, where the source's own compiler does. For quotes, DXC looks beside every
 * open file from the innermost out, and glslc beside the innermost only; then both try the {@code -I} directories, which
 * are all that they try for angle brackets. Where that compiler finds nothing, the other open files' directories serve,
 * as they do for FXC and glslangValidator. What Windows forgives is forgiven. Thread-safe.
 */
public final class HeaderSearch {
    private final Path base;
    /** The entries of each directory by their names in lower case. */
    private final Map<Path, Map<String, List<Path>>> listings = new ConcurrentHashMap<>();

    /**
     * The end of a search.
     *
     * @param file in its real directory. A link keeps its name, since compilers look for its own headers beside the link
     * @param rival another file that comes earlier and differs only in letter case
     */
    public record Found(@Nullable Path file, @Nullable Path rival, List<Path> tried) {}

    /** Relative paths, and the names of sources, start from the base. */
    public HeaderSearch(Path base) {
        this.base = base;
    }

    public Found find(HeaderFinder.Request request, List<Path> directories) throws IOException {
        Path header = pathOrNull(request.path().replace('\\', '/'));
        List<Path> tried = new ArrayList<>();
        if (header == null) {
            return new Found(null, null, tried);
        }
        List<Path> beside = new ArrayList<>();
        for (Source includer : request.includers()) {
            Path file = pathOrNull(includer.name());
            beside.add(
                    file == null
                            ? base
                            : Objects.requireNonNullElse(base.resolve(file).getParent(), base));
        }
        int early = request.angled() ? 0 : request.language() == Language.HLSL ? beside.size() : 1;
        List<Path> roots = new ArrayList<>(beside.subList(0, early));
        for (Path directory : directories) {
            roots.add(base.resolve(directory));
        }
        Found found = search(roots, header, tried);
        return found.file() != null ? found : search(beside.subList(early, beside.size()), header, tried);
    }

    private Found search(List<Path> roots, Path header, List<Path> tried) throws IOException {
        List<Path> otherCase = List.of();
        for (Path root : roots) {
            Path place = root.resolve(header);
            if (Files.isRegularFile(place)) {
                boolean rivalled = !otherCase.isEmpty() && !Files.isSameFile(otherCase.get(0), place);
                return new Found(inRealDirectory(place), rivalled ? inRealDirectory(otherCase.get(0)) : null, tried);
            }
            tried.add(place);
            if (otherCase.isEmpty()) {
                otherCase = ignoringCase(header.isAbsolute() ? header.getRoot() : root, header);
            }
        }
        if (otherCase.size() > 1) {
            throw new IOException("several files differ from it only in letter case: " + otherCase);
        }
        return new Found(otherCase.isEmpty() ? null : inRealDirectory(otherCase.get(0)), null, tried);
    }

    private @Nullable Path pathOrNull(String text) {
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

    /** The files that a path names if letter case is ignored, sorted. */
    private List<Path> ignoringCase(Path root, Path header) throws IOException {
        List<Path> places = List.of(root);
        for (Path part : header) {
            String name = part.toString().toLowerCase(Locale.ROOT);
            List<Path> below = new ArrayList<>();
            for (Path place : places) {
                if (name.equals(".") || name.equals("..")) {
                    below.add(place.resolve(part));
                } else {
                    below.addAll(listing(place).getOrDefault(name, List.of()));
                }
            }
            places = distinctFiles(below);
        }
        List<Path> files = new ArrayList<>();
        for (Path place : places) {
            if (Files.isRegularFile(place)) {
                files.add(place);
            }
        }
        return files;
    }

    /** A link that only mends a name's case is no second file. */
    private static List<Path> distinctFiles(List<Path> places) {
        if (places.size() < 2) {
            return places;
        }
        Map<Path, Path> byRealPath = new HashMap<>();
        places.stream().sorted().forEach(place -> byRealPath.putIfAbsent(RealPaths.of(place), place));
        return byRealPath.values().stream().sorted().toList();
    }

    private Map<String, List<Path>> listing(Path directory) throws IOException {
        Map<String, List<Path>> listing = listings.get(directory);
        if (listing != null) {
            return listing;
        }
        listing = new HashMap<>();
        if (Files.isDirectory(directory) && Files.isReadable(directory)) {
            try (DirectoryStream<Path> entries = Files.newDirectoryStream(directory)) {
                for (Path entry : entries) {
                    String name = entry.getFileName().toString().toLowerCase(Locale.ROOT);
                    listing.computeIfAbsent(name, absent -> new ArrayList<>()).add(entry);
                }
            }
        }
        listings.put(directory, listing);
        return listing;
    }
}
