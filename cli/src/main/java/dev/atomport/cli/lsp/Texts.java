package dev.atomport.cli.lsp;

import dev.atomport.Source;
import dev.atomport.SourceFiles;
import dev.atomport.cli.batch.Invocation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Gives a run the editor's texts, and the same {@link Source} for a file that has not changed, which spares its lexing. */
final class Texts {
    private static final int MOST_KEPT = 256;

    private final Map<Path, Source> kept = new LinkedHashMap<>(MOST_KEPT, 0.75f, true);

    /** The texts as they are now, for any thread. */
    UnaryOperator<SourceFiles> of(Collection<Document> documents, Path directory) {
        Map<Path, String> open = new HashMap<>();
        documents.forEach(document -> open.put(document.realPath, document.text));
        return saved -> saved.preferring(file -> {
            String text = open.get(Invocation.realPath(directory.resolve(file)));
            try {
                return Optional.of(keep(file, text == null ? saved.read(file) : Source.of(file.toString(), text)));
            } catch (IOException unreadable) {
                // The run meets the same failure, and reports it at its place.
                return Optional.empty();
            }
        });
    }

    private synchronized Source keep(Path file, Source now) {
        Source before = kept.get(file);
        if (before != null && before.text().equals(now.text())) {
            return before;
        }
        kept.put(file, now);
        if (kept.size() > MOST_KEPT) {
            kept.remove(kept.keySet().iterator().next());
        }
        return now;
    }
}
