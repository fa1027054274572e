package dev.atomport.maven;

import dev.atomport.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;

/**
 * Deletes the ports whose sources are gone, which must not get into the jar. One that was edited is somebody's work.
 *
 * @param directories where ports may be deleted; elsewhere they may have been taken over as the new sources
 * @param warns whether to tell of those that stay
 */
record OrphanRemover(List<Path> directories, boolean warns, MavenLog log) {
    static final String CODE = "orphaned-port";

    void remove(Collection<Path> orphans, BuildRecord record) throws IOException {
        for (Path orphan : orphans) {
            if (!Files.exists(orphan)) {
                continue;
            }
            if (directories.stream().anyMatch(orphan.normalize()::startsWith) && record.isUnedited(orphan)) {
                Files.delete(orphan);
                log.info("deleted " + orphan + ", which no source gives any more");
            } else if (warns) {
                log.add(Diagnostic.about(
                        orphan.toString(),
                        Diagnostic.Severity.WARNING,
                        CODE,
                        "no source gives this file any more; delete it if it is a stale port"));
            }
        }
    }
}
