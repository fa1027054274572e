package dev.atomport.cli.lsp;

import dev.atomport.AtomportException;
import dev.atomport.cli.batch.Invocation;
import dev.atomport.cli.usage.Flag;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/** Live ports as temporary files, for an editor that has no code of ours to show them. */
final class PortFiles implements AutoCloseable {
    private record Shown(Path file, LivePort port) {}

    /** By the URIs of their sources. */
    private final Map<String, Shown> shown = new HashMap<>();

    /** The file of a document's port, which follows its edits from now on. */
    synchronized Path show(Document document, LivePort port) {
        try {
            if (!shown.containsKey(document.uri)) {
                Path directory = Files.createTempDirectory("atomport-").toRealPath();
                Path file = directory.resolve(document.path.getFileName() + "." + Flag.spelling(port.language()));
                // An editor may stop its server with a signal.
                directory.toFile().deleteOnExit();
                file.toFile().deleteOnExit();
                shown.put(document.uri, new Shown(file, port));
            }
        } catch (IOException e) {
            throw AtomportException.cannot("make", "a temporary directory", e);
        }
        update(document, port);
        return Objects.requireNonNull(shown.get(document.uri)).file();
    }

    synchronized void update(Document document, LivePort port) {
        Shown before = shown.get(document.uri);
        if (before == null) {
            return;
        }
        Path file = before.file();
        shown.put(document.uri, new Shown(file, port));
        try {
            // Read-only, so that nobody edits what the next key would replace.
            file.toFile().setWritable(true);
            Files.writeString(file, port.text());
            file.toFile().setReadOnly();
        } catch (IOException e) {
            throw AtomportException.cannot("write", file.toString(), e);
        }
    }

    synchronized boolean holds(Path file) {
        return shown.values().stream().anyMatch(each -> each.file().equals(Invocation.realPath(file)));
    }

    /** Where a line of one of these files comes from. */
    synchronized Optional<Location> sourceOf(Path file, int line) {
        for (Map.Entry<String, Shown> each : shown.entrySet()) {
            List<Integer> sources = each.getValue().port().sourceLines();
            if (each.getValue().file().equals(Invocation.realPath(file))
                    && line >= 0
                    && line < sources.size()
                    && sources.get(line) >= 0) {
                Position start = new Position(sources.get(line), 0);
                return Optional.of(new Location(each.getKey(), new Range(start, start)));
            }
        }
        return Optional.empty();
    }

    @Override
    public synchronized void close() {
        for (Shown each : shown.values()) {
            File file = each.file().toFile();
            file.setWritable(true);
            file.delete();
            file.getParentFile().delete();
        }
        shown.clear();
    }
}
