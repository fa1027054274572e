package dev.atomport.cli.translate;

import dev.atomport.ProjectFile;
import dev.atomport.cli.batch.Invocation;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A shader that does not port keeps its old port, so the reflection and the depfile must go on describing that one. This
 * takes its entries over from the file that is being replaced.
 */
final class KeptPorts {
    private final Path directory;
    private final Map<Path, Integer> order = new HashMap<>();
    private final Set<Path> unported = new HashSet<>();
    private final Set<Path> unwritten = new HashSet<>();

    /**
     * Prepares for one batch.
     *
     * @param unported the sources, and directories of them, that failed or were passed over
     * @param unwritten the ports that were made and could not be written
     */
    KeptPorts(Path directory, List<ProjectFile> sources, List<ProjectFile> unported, List<Path> unwritten) {
        this.directory = directory;
        for (ProjectFile source : unported) {
            this.unported.add(place(source.name()));
        }
        for (Path port : unwritten) {
            this.unwritten.add(Invocation.realPath(port));
        }
        for (ProjectFile source : keepsAny() ? sources : List.<ProjectFile>of()) {
            order.put(place(source.name()), order.size());
        }
    }

    boolean keepsAny() {
        return !unported.isEmpty() || !unwritten.isEmpty();
    }

    /** The entries for the ports that are on disk now, in the order of their sources. */
    <T> List<T> merge(
            List<T> fresh, List<T> earlier, Function<T, @Nullable String> source, Function<T, @Nullable String> port) {
        if (!keepsAny()) {
            return fresh;
        }
        List<T> merged = new ArrayList<>(fresh);
        merged.removeIf(entry -> unwritten.contains(place(port.apply(entry))));
        Set<Path> described = new HashSet<>();
        merged.forEach(entry -> described.add(place(port.apply(entry))));
        for (T entry : earlier) {
            Path file = place(port.apply(entry));
            boolean stays = unwritten.contains(file) || isUnported(place(source.apply(entry)));
            if (stays && Files.isRegularFile(file) && described.add(file)) {
                merged.add(entry);
            }
        }
        Map<@Nullable String, Integer> ranks = new HashMap<>();
        merged.forEach(
                entry -> ranks.put(source.apply(entry), order.getOrDefault(place(source.apply(entry)), order.size())));
        merged.sort(Comparator.comparingInt(entry -> ranks.getOrDefault(source.apply(entry), 0)));
        return merged;
    }

    private boolean isUnported(Path source) {
        for (Path at = source; at != null; at = at.getParent()) {
            if (unported.contains(at)) {
                return true;
            }
        }
        return false;
    }

    /** What names no file has a place where no port is. */
    private Path place(@Nullable String name) {
        try {
            return Invocation.realPath(directory.resolve(name == null ? "-" : name));
        } catch (InvalidPathException e) {
            return directory.resolve("-");
        }
    }
}
