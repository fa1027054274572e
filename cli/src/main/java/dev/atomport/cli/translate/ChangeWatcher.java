package dev.atomport.cli.translate;

import dev.atomport.SourceFiles;
import dev.atomport.cli.batch.Invocation;
import dev.atomport.cli.batch.ShaderFlags;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Waits until something that a batch read has changed. It polls, which also works for editors that save by renaming and
 * on network drives.
 */
public final class ChangeWatcher {
    private static final long POLL_MILLIS = 250;

    private final Invocation invocation;
    private final @Nullable Path output;
    private final Set<Path> files = new HashSet<>();
    private Instant batchStart = Instant.EPOCH;
    private Map<Path, String> before = Map.of();

    /** The output directory, if there is one, is not watched. */
    public ChangeWatcher(Invocation invocation, @Nullable Path output) {
        this.invocation = invocation;
        this.output = output;
        for (String configuration : invocation.flags().all(ShaderFlags.CONFIG)) {
            files.add(invocation.directory().resolve(configuration));
        }
    }

    /** Called before a batch, so that what is saved while it runs is not missed. */
    public void begin() {
        batchStart = Instant.now();
        before = stamps();
    }

    /**
     * A batch that failed may lack a header that will be spelled in another case, so then the directories of its
     * dependencies are watched too.
     */
    public void awaitChange(Set<Path> dependencies, boolean failed) throws InterruptedException {
        for (Path file : dependencies) {
            if (files.add(file)) {
                before.putIfAbsent(file, savedDuringBatch(file) ? "" : stamp(file));
            }
        }
        Map<Path, String> directories = failed ? headerDirectories() : Map.of();
        while (stamps().equals(before) && (!failed || headerDirectories().equals(directories))) {
            Thread.sleep(POLL_MILLIS);
        }
    }

    private Map<Path, String> stamps() {
        Map<Path, String> stamps = new HashMap<>();
        for (Path file : files) {
            stamps.put(file, stamp(file));
        }
        for (String operand : invocation.flags().operands()) {
            Path place = invocation.directory().resolve(operand);
            if (!Files.isDirectory(place)) {
                stamps.computeIfAbsent(place, ChangeWatcher::stamp);
                continue;
            }
            for (Path relative : SourceFiles.in(invocation.directory()).list(place, output)) {
                stamps.computeIfAbsent(place.resolve(relative), ChangeWatcher::stamp);
            }
        }
        return stamps;
    }

    private Map<Path, String> headerDirectories() {
        Map<Path, String> stamps = new HashMap<>();
        for (Path file : files) {
            stamps.computeIfAbsent(file.resolveSibling("."), ChangeWatcher::stamp);
        }
        return stamps;
    }

    private boolean savedDuringBatch(Path file) {
        try {
            return Files.getLastModifiedTime(file).toInstant().isAfter(batchStart);
        } catch (IOException e) {
            return false;
        }
    }

    private static String stamp(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return attributes.lastModifiedTime() + " " + attributes.size() + " " + attributes.fileKey();
        } catch (IOException e) {
            return e.toString();
        }
    }
}
